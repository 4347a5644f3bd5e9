// A released path, for callers that have a manifest. New code compiles a plan for the runner.
import type { Outcome } from "@skein/runner/outcome";
import { type PlanRun, runPlan } from "@skein/runner/workflow";
import { type StepSource, withPlan } from "./steps.ts";

export type WorkflowRun = Omit<PlanRun, "plan"> & StepSource;

export function runWorkflow(run: WorkflowRun): Promise<Outcome> {
  return runPlan(withPlan(run));
}
