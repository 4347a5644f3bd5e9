// A released path. New code imports what it points to.
import type { CompiledWorkflow } from "@skein/workflow/compile";
import type { CoreContext } from "../core/context.ts";
import type { Repo } from "../repos/store.ts";
import * as output from "./push-output.ts";

export type { StartedPipeline } from "./push-output.ts";

export type PushOutcome = Omit<output.PushOutcome, "workflows"> & {
  verdicts: CompiledWorkflow[][];
};

export function describePush(
  context: CoreContext,
  repo: Repo,
  outcome: PushOutcome,
): Promise<string[]> {
  return output.describePush(context, repo, { ...outcome, workflows: outcome.verdicts });
}
