// A released path. New code imports what it points to.
import type { Compiled } from "../pipelines/compile.ts";
import * as plan from "../pipelines/push-plan.ts";
import type { Repo } from "../repos/store.ts";
import type { MovedRef } from "./ref-update.ts";

export async function planPipelines(
  knot: string,
  repo: Repo,
  moved: MovedRef[],
): Promise<{ compiled: Map<string, Compiled>; notices: string[] }> {
  const { compiled, notices } = await plan.planPipelines(knot, repo, moved);
  const released = new Map<string, Compiled>();
  for (const [ref, each] of compiled) released.set(ref, { ...each, verdicts: each.workflows });
  return { compiled: released, notices };
}
