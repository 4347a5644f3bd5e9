// A released path, for callers that have a manifest. New code compiles a plan for the runner.
import type { Executor } from "@skein/runner/executors/executor";
import type { Outcome } from "@skein/runner/outcome";
import { type PlanRun, runPlan } from "@skein/runner/workflow";
import { type StepSource, withPlan } from "./steps.ts";

export type WorkflowRun = Omit<PlanRun, "plan" | "executor"> & StepSource & { engine: Executor };

export function runWorkflow({ engine, ...run }: WorkflowRun): Promise<Outcome> {
  // A caller's own executor has only the released name of `checkoutFolder`.
  const executor: PlanRun["executor"] = {
    isolated: engine.isolated,
    prepareStepName: engine.prepareStepName,
    workspace(...args) {
      const workspace = engine.workspace(...args);
      workspace.checkoutFolder ??= workspace.lendFolder;
      return workspace;
    },
  };
  return runPlan(withPlan({ ...run, executor }));
}
