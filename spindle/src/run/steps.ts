import type { Argv } from "@skein/runtime/programs";
import type { Manifest } from "@skein/workflow/manifest";
import type { CloneOptions } from "@skein/workflow/sections/clone";
import type { Exit, Variables, Workspace } from "../engines/engine.ts";
import type { StepHeading, StepLog } from "../logs/step-log.ts";

export interface StepSource {
  manifest: Manifest;
  variables: Variables;
  /** Only the user's steps get them. */
  secrets: Variables;
  /** Fills an empty folder with the commit, and returns a line that describes it. */
  checkOut(folder: string, clone: CloneOptions, signal: AbortSignal): Promise<string>;
}

export interface PlannedStep extends StepHeading {
  timeoutMs?: number;
  run(workspace: Workspace, log: StepLog, signal: AbortSignal): Promise<Exit>;
}

/** Numbers start at 1, where Tangled's clone step is. Nix is set up by a variable, with no step 0. */
export function planSteps(source: StepSource): PlannedStep[] {
  const { manifest, variables, secrets } = source;
  const shared = { ...manifest.environment, ...variables };
  const runs =
    (argv: Argv, own: Variables = {}, network = true): PlannedStep["run"] =>
    (workspace, log, signal) =>
      workspace.run({
        argv,
        variables: { ...shared, ...own },
        network,
        output: log.output,
        signal,
      });

  const steps: Omit<PlannedStep, "id">[] = [];
  const { skip, submodules } = manifest.clone;
  const depth = manifest.clone.depth || 1;
  if (!skip) {
    steps.push({
      name: "Clone repository into workspace",
      async run(workspace, log, signal) {
        await workspace.fill(async (folder) =>
          log.say(
            `Checked out ${await source.checkOut(folder, { ...manifest.clone, depth }, signal)}`,
          ),
        );
        if (!submodules) return { code: 0 };
        // Their addresses come from the repository, so they are fetched inside the sandbox.
        return runs(["git", "submodule", "update", "--init", "--recursive", `--depth=${depth}`])(
          workspace,
          log,
          signal,
        );
      },
    });
  }
  if (manifest.flakes.length > 0) {
    steps.push({
      name: "Install custom dependencies",
      run: runs(["nix", "profile", "add", "--", ...manifest.flakes]),
    });
  }
  for (const { name, command, environment, timeoutMs } of manifest.steps) {
    steps.push({
      name,
      command,
      timeoutMs,
      run: runs(["bash", "-c", command], { ...secrets, ...environment }, manifest.network),
    });
  }
  return steps.map((step, index) => ({ ...step, id: index + 1 }));
}
