import type { Argv } from "@skein/runtime/programs";
import type { Manifest } from "@skein/workflow/manifest";
import type { Exit, Variables, Workspace } from "../engines/engine.ts";
import type { StepHeading, StepLog } from "../logs/step-log.ts";

export interface StepSource {
  manifest: Manifest;
  variables: Variables;
  /** Fills an empty folder with the commit, and returns a line that describes it. */
  checkOut(folder: string, depth: number, signal: AbortSignal): Promise<string>;
}

export interface PlannedStep extends StepHeading {
  run(workspace: Workspace, log: StepLog, signal: AbortSignal): Promise<Exit>;
}

/** Numbers start at 1, where Tangled's clone step is. Nix is set up by a variable, with no step 0. */
export function planSteps(source: StepSource): PlannedStep[] {
  const { manifest, variables } = source;
  const shared = { ...manifest.environment, ...variables };
  const runs =
    (argv: Argv, own: Variables = {}): PlannedStep["run"] =>
    (workspace, log, signal) =>
      workspace.run({ argv, variables: { ...shared, ...own }, output: log.output, signal });

  const steps: Omit<PlannedStep, "id">[] = [];
  const { skip, submodules } = manifest.clone;
  const depth = manifest.clone.depth || 1;
  if (!skip) {
    steps.push({
      name: "Clone repository into workspace",
      async run(workspace, log, signal) {
        await workspace.fill(async (folder) =>
          log.say(`Checked out ${await source.checkOut(folder, depth, signal)}`),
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
  for (const { name, command, environment } of manifest.steps) {
    steps.push({ name, command, run: runs(["bash", "-c", command], environment) });
  }
  return steps.map((step, index) => ({ ...step, id: index + 1 }));
}
