import { combine, isFinished, type Status } from "@skein/forge/ci/status";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { Variant } from "./details.ts";
import type { WorkflowView } from "./queries.ts";

/** This groups the workflows that come from one file: itself, or the variants of its matrix. */
export interface FileView {
  file: string;
  status: Status;
  workflows: WorkflowView[];
  isMatrix: boolean;
}

export function filesOf(all: WorkflowView[]): FileView[] {
  return [...Map.groupBy(all, ({ name }) => fileOfWorkflow(name))].map(([file, workflows]) => ({
    file,
    workflows,
    status: combine(workflows),
    isMatrix: workflows.some(({ name }) => name !== file),
  }));
}

/** Gives the workflow that most needs a look. */
export function mostTelling(workflows: WorkflowView[]): WorkflowView | undefined {
  const status = combine(workflows);
  return (
    workflows.find((each) => each.status === status) ??
    workflows.find((each) => !isFinished(each)) ??
    workflows[0]
  );
}

/** Says what sets a variant apart. From a knot that names no variables, it is the label alone. */
export function variantParts(workflow: string, variant: Variant | undefined): string[] {
  if (!variant) return [workflow.slice(fileOfWorkflow(workflow).length).replace(/^ \(|\)$/g, "")];
  const pairs = Object.entries(variant.variables).map(([name, value]) => `${name}=${value}`);
  return [...pairs, ...variant.packages];
}
