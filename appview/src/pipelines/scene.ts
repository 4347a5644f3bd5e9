// A released path. New code finds a workflow with `lookup.ts`, and asks the policy for a right.
import type { CiContext } from "../ci/context.ts";
import type { RepoView } from "../repos/lookup.ts";
import { allows } from "../repos/rights.ts";
import type { Viewer } from "../web/request-state.tsx";
import { type FoundWorkflow, workflowOfPage } from "./lookup.ts";

export type { PipelineParams as SceneParams } from "./lookup.ts";

export async function sceneOfPage(
  ...given: Parameters<typeof workflowOfPage>
): Promise<FoundWorkflow & { isMaintainer: boolean }> {
  const found = await workflowOfPage(...given);
  return { ...found, isMaintainer: found.canControl };
}

export function maintains(
  context: Pick<CiContext, "db">,
  repo: RepoView,
  viewer: Viewer | undefined,
): Promise<boolean> {
  return allows(context, repo, viewer?.did, "ci.control");
}
