import { listChangedFiles } from "@skein/git/changed-files";
import { compileWorkflows, stepsUsePaths, type CompiledWorkflow } from "@skein/workflow/compile";
import { dependsOnSpindle, fitToSpindle } from "@skein/workflow/spindle-fit";
import type { Trigger } from "@skein/workflow/trigger";
import type { Repo } from "../repos/store.ts";
import type { AskSpindle } from "./spindle.ts";
import { readWorkflowFiles } from "./workflow-files.ts";

/**
 * Compiles a commit's workflows for one trigger. Changed files are listed only if some rule needs them, and
 * the spindle is asked only if its answer matters. Give `askSpindle` whenever they are to run.
 */
export async function evaluateWorkflows(
  { folder }: Repo,
  commit: string,
  trigger: Trigger,
  base?: Parameters<typeof listChangedFiles>[2],
  askSpindle?: AskSpindle,
): Promise<CompiledWorkflow[]> {
  const files = await readWorkflowFiles(folder, commit);
  let workflows = compileWorkflows(files, trigger);
  const spindle = askSpindle && dependsOnSpindle(workflows) ? await askSpindle() : "current";
  const traits = { hasMicrovm: spindle === "other" };
  if (traits.hasMicrovm) workflows = compileWorkflows(files, trigger, traits);
  const usesPaths = workflows.some(
    ({ runs, manifest }) =>
      runs &&
      manifest &&
      (manifest.when.some(({ paths }) => paths.length > 0) || stepsUsePaths(manifest)),
  );
  if (base && usesPaths) {
    const changedFiles = await listChangedFiles(folder, commit, base);
    workflows = compileWorkflows(files, { ...trigger, changedFiles }, traits);
  }
  return fitToSpindle(workflows, spindle);
}
