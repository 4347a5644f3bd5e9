// A manifest compiled for one trigger. It is plain data, so a runner knows nothing of YAML or rules.
import type { Manifest } from "./manifest.ts";
import type { Variables } from "./sections/environment.ts";
import type { Step } from "./sections/steps.ts";
import type { Trigger } from "./trigger.ts";

/** Raise it when a stored plan would run wrongly. A spindle then compiles the manifest again. */
export const PLAN_FORMAT = 1;

/** How a workflow stands when a step's turn comes. */
export type Standing = "success" | "failure";

/** One of the manifest's steps, with its conditions worked out as far as the trigger allows. */
export interface PlanStep extends Pick<
  Step,
  "name" | "command" | "environment" | "timeoutMs" | "reports" | "processes" | "resume"
> {
  /** Empty for a step that this trigger rules out. */
  runsAfter: Standing[];
  /** Why the trigger rules it out. */
  skipReason?: string;
  allowFailure: boolean;
  /** From the top of the workspace, or absolute. */
  workdir?: string;
  /** `NAME`, `UID`, `NAME:GROUP` or `UID:GID`. Absent for the image's own user. */
  user?: string;
  /** Absent for bash, or `sh` on an image that has no bash. */
  shell?: Shell;
}

/** What runs a script. The script follows `argv`, or with `isFile` its path replaces each `{0}`. */
export interface Shell {
  argv: [string, ...string[]];
  isFile: boolean;
}

/** A program that runs beside the steps, and answers on `localhost`. */
export interface PlanService {
  name: string;
  /** An OCI image. With neither this nor `packages`, the service runs on the workflow's image. */
  image?: string;
  /** From nixpkgs, for an image of its own. */
  packages?: string[];
  /** A script, or arguments for the image's entry point. Absent for the image's own command. */
  command?: string | string[];
  /** A script that is run in the service's container until it exits with 0. */
  ready?: string;
  /** How long it may take to get ready. */
  readyTimeoutMs: number;
  environment: Variables;
  user?: string;
  /** Absolute folders that anyone may write to, and that the steps see too, such as for a socket. */
  sharedFolders: string[];
}

/** All that a runner needs to run one workflow. */
export interface Plan extends Pick<
  Manifest,
  | "packages"
  | "flakes"
  | "clone"
  | "environment"
  | "timeoutMs"
  | "network"
  | "interruptible"
  | "reuse"
  | "observes"
  | "caches"
  | "artifacts"
> {
  format: number;
  /** An OCI image, in place of one that Nixery makes from `packages`. */
  image?: string;
  /** Flake names, each with the reference that Nix is to use for it. */
  registry: Record<string, string>;
  /** Lines for `NIX_CONFIG`, such as binary caches and their keys. */
  nixConfig: string[];
  /** Workflow files, as the manifest names them. */
  needs: string[];
  /** The labels that a worker must have. */
  runsOn: string[];
  services: PlanService[];
  steps: PlanStep[];
  /** Sentences for the top of the log, on how this run differs from what the manifest asks. */
  notes: string[];
}

export function planOf(manifest: Manifest, _trigger: Trigger): Plan {
  const { raw: _raw, engine: _engine, when: _when, whenLine: _line, matrix: _, ...rest } = manifest;
  return {
    ...rest,
    format: PLAN_FORMAT,
    registry: {},
    nixConfig: [],
    needs: [],
    runsOn: [],
    services: [],
    steps: manifest.steps.map((step) => ({ ...step, runsAfter: ["success"], allowFailure: false })),
    notes: [],
  };
}
