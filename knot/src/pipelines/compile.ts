// A released path. New code imports what it points to.
import type { CompiledWorkflow } from "@skein/workflow/compile";
import type { MovedRef } from "../push/ref-update.ts";
import * as plan from "./push-plan.ts";

export { evaluateWorkflows as judge } from "./evaluate.ts";
export { type PipelineCause as Occasion, pipelineOf } from "./event.ts";

export type Compiled = Omit<plan.Compiled, "workflows"> & { verdicts: CompiledWorkflow[] };

export async function compilePush(knot: string, moved: MovedRef): Promise<Compiled | undefined> {
  const compiled = await plan.compilePush(knot, moved);
  return compiled && { ...compiled, verdicts: compiled.workflows };
}
