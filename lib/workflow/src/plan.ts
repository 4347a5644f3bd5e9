// A manifest compiled for one trigger. It is plain data, so a runner knows nothing of YAML or rules.
import { MICROVM } from "./engines.ts";
import type { Manifest } from "./manifest.ts";
import { asGuest, withHeaders } from "./nixos/guest.ts";
import { postgresqlService } from "./nixos/postgresql.ts";
import { redisService } from "./nixos/redis.ts";
import { DEFAULT_READY_TIMEOUT_MS, type Service } from "./sections/services.ts";
import type { Shell } from "./sections/shell.ts";
import type { Step } from "./sections/steps.ts";
import { type Standing, stepCondition } from "./step-rules.ts";
import type { Trigger } from "./trigger.ts";

export type { Shell } from "./sections/shell.ts";
export type { Standing } from "./step-rules.ts";

/** Raise it when a stored plan would run wrongly. A spindle then compiles the manifest again. */
export const PLAN_FORMAT = 1;

/**
 * This is one of the manifest's steps, with its conditions worked out as far as the trigger allows.
 */
export interface PlanStep extends Pick<
  Step,
  "name" | "command" | "environment" | "timeoutMs" | "reports" | "processes" | "resume"
> {
  /** This is empty for a step that this trigger rules out. */
  runsAfter: Standing[];
  /** This says why the trigger rules it out. */
  skipReason?: string;
  allowFailure: boolean;
  /** The path starts at the top of the workspace, or is absolute. */
  workdir?: string;
  /** This is `NAME`, `UID`, `NAME:GROUP` or `UID:GID`. It is absent for the image's own user. */
  user?: string;
  /** This is absent for bash, or `sh` on an image that has no bash. */
  shell?: Shell;
}

/** This is a program that runs beside the steps, and answers on `localhost`. */
export interface PlanService extends Service {
  /**
   * Lists absolute folders that anyone may write to, and that the steps see too, such as for a
   * socket.
   */
  sharedFolders: string[];
}

/** A plan is all that a runner needs to run one workflow. */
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
  /** This is an OCI image, in place of one that Nixery makes from `packages`. */
  image?: string;
  /** This holds flake names, each with the reference that Nix is to use for it. */
  registry: Record<string, string>;
  /** Lines for `NIX_CONFIG`, such as binary caches and their keys. */
  nixConfig: string[];
  /** These are workflow files, as the manifest names them. */
  needs: string[];
  /** Lists the labels that a worker must have. */
  runsOn: string[];
  services: PlanService[];
  steps: PlanStep[];
  /** Sentences for the top of the log, on how this run differs from what the manifest asks. */
  notes: string[];
}

export function planOf(manifest: Manifest, trigger: Trigger): Plan {
  const { image, registry, nixos } = manifest;
  const servers = [
    ...(nixos.postgresql ? [postgresqlService(nixos.postgresql, DEFAULT_READY_TIMEOUT_MS)] : []),
    ...nixos.redis.map((server) => redisService(server, DEFAULT_READY_TIMEOUT_MS)),
  ];
  // NixOS gives the steps a service's clients, such as psql.
  const clients = image ? [] : servers.flatMap(({ packages = [] }) => packages);
  const plan: Plan = {
    format: PLAN_FORMAT,
    image,
    packages: withClients(manifest.packages, clients),
    flakes: manifest.flakes.map((flake) => resolved(flake, registry)),
    registry,
    nixConfig: nixConfigOf(manifest.substituters),
    clone: manifest.clone,
    environment: manifest.environment,
    timeoutMs: manifest.timeoutMs,
    network: manifest.network,
    interruptible: manifest.interruptible,
    reuse: manifest.reuse,
    observes: manifest.observes,
    caches: manifest.caches,
    artifacts: manifest.artifacts,
    needs: manifest.needs,
    runsOn: manifest.runsOn,
    services: [...servers, ...manifest.services.map((each) => ({ ...each, sharedFolders: [] }))],
    steps: manifest.steps.map((step) => planStep(step, manifest, trigger)),
    notes: [],
  };
  const pinned = pinNixpkgs(manifest.engine === MICROVM ? withHeaders(plan) : plan);
  return manifest.engine === MICROVM ? asGuest(pinned, nixos.postgresql !== undefined) : pinned;
}

function planStep(step: Step, { shell }: Manifest, trigger: Trigger): PlanStep {
  const { when: _when, whenLine: _line, ...rest } = step;
  return {
    ...rest,
    ...stepCondition(step, trigger),
    allowFailure: step.allowFailure ?? false,
    shell: step.shell ?? shell,
  };
}

/** A version of a client that the workflow lists itself is the one that it wants. */
function withClients(packages: string[], clients: string[]): string[] {
  const family = (name: string): string => name.replace(/_\d.*$/, "");
  const listed = new Set(packages.map(family));
  return [...new Set([...packages, ...clients.filter((name) => !listed.has(family(name)))])];
}

/** Nixery serves one version of nixpkgs, so Nix installs the packages of any other. */
function pinNixpkgs(plan: Plan): Plan {
  const pin = plan.registry.nixpkgs;
  if (!pin || plan.packages.length === 0) return plan;
  return {
    ...plan,
    packages: [],
    flakes: [...plan.packages.map((name) => `${pin}#${name}`), ...plan.flakes],
    notes: [...plan.notes, `Nix installs the packages from ${pin}, which needs a network.`],
  };
}

function resolved(flake: string, registry: Record<string, string>): string {
  return flake.replace(
    /^[^#]+/,
    (name) => (Object.hasOwn(registry, name) && registry[name]) || name,
  );
}

function nixConfigOf(substituters: Record<string, string>): string[] {
  const settings = {
    "extra-substituters": Object.keys(substituters),
    "extra-trusted-public-keys": Object.values(substituters).filter(Boolean),
  };
  return Object.entries(settings).flatMap(([name, words]) =>
    words.length > 0 ? `${name} = ${words.join(" ")}` : [],
  );
}
