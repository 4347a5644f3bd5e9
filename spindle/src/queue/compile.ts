import { ruleTriggerOf } from "@skein/runner/trigger";
import { Report } from "@skein/workflow/diagnostics";
import { DEFAULT_ENGINE, parseManifest, RUNNABLE_ENGINES } from "@skein/workflow/manifest";
import { type Plan, PLAN_FORMAT, planOf } from "@skein/workflow/plan";
import { GUARD_ENGINE } from "@skein/workflow/spindle-fit";
import { stepsUsePaths } from "@skein/workflow/step-rules";
import { asColumn, type JobRequest, type NewJob } from "./jobs.ts";

export type Compiled = { plan: Plan; fault?: never } | { plan?: never; fault: string };

/** Gives the plan that was stored with a job, or else a new one from its manifest. */
export function compileJob({ trigger, workflow, plan }: JobRequest): Compiled {
  if (plan?.format === PLAN_FORMAT) return { plan };
  if (![...RUNNABLE_ENGINES, GUARD_ENGINE].includes(workflow.engine || DEFAULT_ENGINE))
    return { fault: `unknown engine "${workflow.engine}"` };

  const report = new Report();
  const manifest = parseManifest(workflow.raw, report);
  if (!manifest)
    return {
      fault: report.errors.map(({ line, message }) => `line ${line}: ${message}`).join("; "),
    };
  if (manifest.matrix.length > 0)
    return { fault: "this knot does not expand a `matrix`; give each combination a file" };

  if (stepsUsePaths(manifest) && (trigger.push || trigger.pullRequest) && !workflow.changes)
    return { fault: "this knot does not say which files changed, so a step cannot have `paths`" };
  const files: unknown = workflow.changes?.files;
  const changedFiles = Array.isArray(files) ? files.map(String) : undefined;
  return {
    plan: planOf(manifest, ruleTriggerOf(trigger, changedFiles)),
  };
}

/**
 * Gives what the queue must know of a plan, to start its job at the right time on the right worker.
 */
export function queueColumns(plan: Plan | undefined): Pick<NewJob, "needs" | "runsOn"> {
  return { needs: asColumn(plan?.needs), runsOn: asColumn(plan?.runsOn.toSorted()) };
}

/** This is false for a job that a release from before `needs` and `runs_on` put in the queue. */
export function wasQueuedFor(plan: Plan, { needs = "", runsOn = "" }: NewJob): boolean {
  const wanted = queueColumns(plan);
  return needs === wanted.needs && runsOn === wanted.runsOn;
}
