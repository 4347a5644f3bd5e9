import type { CiContext } from "../ci/context.ts";
import { detailsOf } from "../ci/details.ts";
import { mostTelling } from "../ci/files.ts";
import { listPipelines, type PipelineView } from "../ci/queries.ts";
import { type Person, personOf } from "../people/names.tsx";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { allows } from "../repos/rights.ts";
import { PageError } from "../web/page-error.ts";
import type { Viewer } from "../web/request-state.tsx";
import type { WorkflowScene } from "./workflow-page.tsx";

const ARRIVAL_WAIT_MS = 3000;

export interface SceneParams {
  owner: string;
  repo: string;
  id: string;
  /** Left out, the workflow that most needs a look is chosen. */
  name?: string;
}

export interface PipelineScene {
  repo: RepoView;
  pipeline: PipelineView;
  isMaintainer: boolean;
  /** Who started a manual run. */
  starter?: Person;
}

export async function pipelineOfPage(
  context: CiContext,
  params: SceneParams,
  viewer?: Viewer,
): Promise<PipelineScene> {
  const repo = await repoOfPage(context, params);
  const pipeline = await awaitPipeline(context, repo, params.id);
  return {
    repo,
    pipeline,
    isMaintainer: await allows(context, repo, viewer?.did, "ci.control"),
    starter: await starterOf(context, pipeline),
  };
}

export async function starterOf(
  context: CiContext,
  pipeline: PipelineView,
): Promise<Person | undefined> {
  const did = pipeline.kind === "manual" ? detailsOf(pipeline).actorDid : undefined;
  return did ? personOf(context, did) : undefined;
}

export async function sceneOfPage(
  context: CiContext,
  params: SceneParams,
  viewer?: Viewer,
): Promise<WorkflowScene> {
  const scene = await pipelineOfPage(context, params, viewer);
  const { workflows } = scene.pipeline;
  const workflow = params.name
    ? workflows.find(({ name }) => name === params.name)
    : mostTelling(workflows);
  if (workflow) return { ...scene, workflow };
  const which = params.name ? `workflow named ${params.name}` : "workflows";
  throw new PageError(404, "Workflow not found", `This pipeline has no ${which}.`);
}

/** The link that a push prints can be opened before the knot's event is here. */
async function awaitPipeline(
  { db, pipelinesChanged }: CiContext,
  repo: RepoView,
  rkey: string,
): Promise<PipelineView> {
  const patience = AbortSignal.timeout(ARRIVAL_WAIT_MS);
  while (!patience.aborted) {
    const seen = pipelinesChanged.generation;
    const [pipeline] = await listPipelines(db, repo, { rkey, limit: 1 });
    if (pipeline) return pipeline;
    await pipelinesChanged.wait(seen, patience);
  }
  throw new PageError(
    404,
    "Pipeline not found",
    `The knot ${repo.knot} has announced no such pipeline. If you have just pushed, reload in a moment.`,
  );
}

/** @deprecated Ask `allows` about the action that is meant. */
export function maintains(
  context: Pick<CiContext, "db">,
  repo: RepoView,
  viewer: Viewer | undefined,
): Promise<boolean> {
  return allows(context, repo, viewer?.did, "ci.control");
}
