// What a step is to the runner, and the steps that come before the user's own.
import type { Argv } from "@skein/runtime/programs";
import type { Plan, PlanStep } from "@skein/workflow/plan";
import type { CloneOptions } from "@skein/workflow/sections/clone";
import { EMPTY_VARIABLES_FILE } from "./carried-variables.ts";
import { EarlyCheckout } from "./early-checkout.ts";
import type { Exit, Upcoming, Variables, Workspace } from "./executors/executor.ts";
import type { GitAccess, GitCredential } from "./git-access.ts";
import type { StepHeading, StepLog } from "./log/step-log.ts";
import type { Services } from "./services.ts";

/** This is what the steps of one run are made from. */
export interface StepSource {
  plan: Plan;
  variables: Variables;
  /** Only the user's steps get them. */
  secrets: Variables;
  /** It is absent for a repository that anyone may read. */
  credential?: GitCredential;
  /** Fills an empty folder with the commit, and returns lines on it. A `depth` of 0 means all. */
  checkOut(folder: string, clone: CloneOptions, signal: AbortSignal): Promise<string>;
}

/** A planned step is one part of a workflow's log, and the work that it tells of. */
export interface PlannedStep
  extends
    Omit<StepHeading, "id">,
    Partial<Pick<PlanStep, "timeoutMs" | "runsAfter" | "skipReason" | "allowFailure">> {
  /** It is set if it runs a command, which an executor can then make ready. */
  upcoming?: Upcoming;
  run(workspace: Workspace, log: StepLog, signal: AbortSignal): Promise<Exit>;
}

/** A user's step is one of the manifest's steps, ready to start. */
export interface UserStep {
  /** Steps are counted from 1. */
  number: number;
  step: PlanStep;
  workspace: Workspace;
  log: StepLog;
  /** `finished` names the tests that it need not run. */
  run(finished: string[]): Promise<Exit>;
}

/**
 * A recording is what the caller adds around the user's steps, such as caches, artifacts and
 * results.
 */
export interface Recording {
  /** It is set when an earlier attempt stands in for this one. */
  reuseReason: string | undefined;
  before(): PlannedStep[];
  watch(step: UserStep): Promise<Exit>;
  after(passed: boolean): PlannedStep[];
}

const ONLINE: Upcoming = { network: true };
const INSTALL = `
while [ "$1" != -- ]; do nix registry add "$1" "$2" || exit; shift 2; done
[ $# = 1 ] || exec nix profile add "$@"`;

/** Gives the variables that every command of a run starts from. */
export function commonVariables({ plan, variables }: StepSource): Variables {
  return { ...plan.environment, ...variables };
}

/** Adds the plan's settings for Nix to any that the workflow gives itself. */
export function withNixConfig({ nixConfig }: Plan, variables: Variables): Variables {
  if (nixConfig.length === 0) return variables;
  const lines = [variables.NIX_CONFIG, ...nixConfig].filter(Boolean);
  return { ...variables, NIX_CONFIG: lines.join("\n") };
}

function runs(source: StepSource, argv: Argv, access?: GitAccess): PlannedStep["run"] {
  return async (workspace, log, signal) => {
    const given = { ...(await access?.offer(workspace, signal)), ...commonVariables(source) };
    const variables = withNixConfig(source.plan, given);
    return workspace.run({ ...ONLINE, argv, variables, output: log.output, signal });
  };
}

function depthOf({ depth, isWhole }: CloneOptions): number {
  return isWhole ? 0 : depth || 1;
}

/** Gives nothing for a workflow that skips the clone. */
export function startCheckout(source: StepSource, workspace: Workspace): EarlyCheckout | undefined {
  const { clone } = source.plan;
  if (clone.skip) return undefined;
  return new EarlyCheckout(workspace, (folder, signal) =>
    source.checkOut(folder, { ...clone, depth: depthOf(clone) }, signal),
  );
}

export function fillWorkspace(workspace: Workspace, signal: AbortSignal): Promise<void> {
  return workspace.fill(signal, [EMPTY_VARIABLES_FILE]);
}

export function cloneStep(
  source: StepSource,
  checkout: EarlyCheckout,
  access?: GitAccess,
): PlannedStep {
  const { clone } = source.plan;
  const depth = depthOf(clone);
  // Their addresses come from the repository, so they are fetched inside the sandbox.
  const update: Argv = ["git", "submodule", "update", "--init", "--recursive"];
  if (depth > 0) update.push(`--depth=${depth}`);
  return {
    name: "Clone repository into workspace",
    upcoming: clone.submodules ? ONLINE : undefined,
    async run(workspace, log, signal) {
      await log.say(`Checked out ${await checkout.finish(signal)}`);
      const hasSubmodules = await checkout.has(".gitmodules");
      await fillWorkspace(workspace, signal);
      if (hasSubmodules && clone.submodules)
        return runs(source, update, access)(workspace, log, signal);
      if (hasSubmodules) await log.say("Submodules are left out. `clone.submodules` fetches them.");
      return { code: 0 };
    },
  };
}

export function installSteps(source: StepSource): PlannedStep[] {
  const { flakes, registry } = source.plan;
  const pins = Object.entries(registry).flat();
  if (flakes.length + pins.length === 0) return [];
  const argv: Argv = ["bash", "-c", INSTALL, "install", ...pins, "--", ...flakes];
  return [{ name: "Install custom dependencies", upcoming: ONLINE, run: runs(source, argv) }];
}

export function serviceSteps(source: StepSource, services: Services): PlannedStep[] {
  const wanted = source.plan.services;
  const run: PlannedStep["run"] = async (workspace, log, signal) => {
    await services.start(workspace, wanted, commonVariables(source), log.say, signal);
    return { code: 0 };
  };
  return wanted.length > 0 ? [{ name: "Start services", run }] : [];
}
