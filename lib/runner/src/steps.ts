import type { Argv } from "@skein/runtime/programs";
import type { Manifest } from "@skein/workflow/manifest";
import type { CloneOptions } from "@skein/workflow/sections/clone";
import type { Step } from "@skein/workflow/sections/steps";
import type { Exit, Upcoming, Variables, Workspace } from "./engines/engine.ts";
import type { StepHeading, StepLog } from "./log/step-log.ts";
import { EarlyCheckout } from "./early-checkout.ts";
import { offerProgress } from "./progress.ts";

export interface StepSource {
  manifest: Manifest;
  variables: Variables;
  /** Only the user's steps get them. */
  secrets: Variables;
  /** Fills an empty folder with the commit, and returns a line that describes it. */
  checkOut(folder: string, clone: CloneOptions, signal: AbortSignal): Promise<string>;
}

export interface PlannedStep extends Omit<StepHeading, "id"> {
  timeoutMs?: number;
  run(workspace: Workspace, log: StepLog, signal: AbortSignal): Promise<Exit>;
}

/** One of the manifest's steps, ready to start. */
export interface UserStep {
  /** From 1. */
  number: number;
  step: Step;
  workspace: Workspace;
  log: StepLog;
  /** `finished` names the processes that it need not run. */
  run(finished: string[]): Promise<Exit>;
}

/** What a spindle adds to a run, and a run on someone's own machine does without. */
export interface Recording {
  /** Set when an earlier run stands in for this one. */
  reuseReason: string | undefined;
  before(): PlannedStep[];
  watch(step: UserStep): Promise<Exit>;
  after(passed: boolean): PlannedStep[];
}

function runs(
  { manifest, variables }: StepSource,
  argv: Argv,
  own: Variables = {},
  network = true,
): PlannedStep["run"] {
  const all = { ...manifest.environment, ...variables, ...own };
  return (workspace, log, signal) =>
    workspace.run({ argv, variables: all, network, output: log.output, signal });
}

/** One for each command that the steps below run, in their order. */
export function upcomingCommands({ clone, flakes, steps, network }: Manifest): Upcoming[] {
  const systemCommands = [!clone.skip && clone.submodules, flakes.length > 0].filter(Boolean);
  return [...systemCommands.map(() => ({ network: true })), ...steps.map(() => ({ network }))];
}

function depthOf(clone: CloneOptions): number {
  return clone.depth || 1;
}

/** Nothing for a workflow that skips the clone. */
export function startCheckout(source: StepSource, workspace: Workspace): EarlyCheckout | undefined {
  const { clone } = source.manifest;
  if (clone.skip) return undefined;
  return new EarlyCheckout(workspace, (folder, signal) =>
    source.checkOut(folder, { ...clone, depth: depthOf(clone) }, signal),
  );
}

export function cloneStep(source: StepSource, checkout: EarlyCheckout): PlannedStep {
  const { clone } = source.manifest;
  const depth = depthOf(clone);
  const run: PlannedStep["run"] = async (workspace, log, signal) => {
    await log.say(`Checked out ${await checkout.finish(signal)}`);
    await workspace.fill(signal);
    if (!clone.submodules) return { code: 0 };
    // Their addresses come from the repository, so they are fetched inside the sandbox.
    const argv: Argv = ["git", "submodule", "update", "--init", "--recursive", `--depth=${depth}`];
    return runs(source, argv)(workspace, log, signal);
  };
  return { name: "Clone repository into workspace", run };
}

/** All that follows the clone, up to the last of the user's steps. */
export function workSteps(source: StepSource, recording: Recording | undefined): PlannedStep[] {
  const { manifest, secrets } = source;
  const install = {
    name: "Install custom dependencies",
    run: runs(source, ["nix", "profile", "add", "--", ...manifest.flakes]),
  };
  const own = manifest.steps.map((step, index): PlannedStep => {
    const { name, command, environment, timeoutMs } = step;
    const number = index + 1;
    return {
      name,
      command,
      timeoutMs,
      run(workspace, log, signal) {
        const run = async (finished: string[]): Promise<Exit> => {
          const progress = await offerProgress(workspace, number, step, finished);
          const variables = { ...secrets, ...environment, ...progress };
          return runs(
            source,
            ["bash", "-c", command],
            variables,
            manifest.network,
          )(workspace, log, signal);
        };
        return recording ? recording.watch({ number, step, workspace, log, run }) : run([]);
      },
    };
  });
  return [...(manifest.flakes.length > 0 ? [install] : []), ...(recording?.before() ?? []), ...own];
}
