import { listMaintainers } from "@skein/atproto/records/collaborators";
import type { Viewer } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { PageError } from "../web/page-error.ts";
import { isSettled, listPipelines, type PipelineView } from "./queries.ts";
import type { WorkflowScene } from "./workflow-page.tsx";

const ARRIVAL_WAIT_MS = 3000;

export interface SceneParams {
  owner: string;
  repo: string;
  id: string;
  /** Left out, the workflow that most needs a look is chosen. */
  name?: string;
}

export async function sceneOfPage(
  context: AppviewContext,
  params: SceneParams,
  viewer?: Viewer,
): Promise<WorkflowScene> {
  const repo = await repoOfPage(context, params);
  const pipeline = await awaitPipeline(context, repo, params.id);
  const { workflows, status } = pipeline;
  const workflow = params.name
    ? workflows.find(({ name }) => name === params.name)
    : (workflows.find((each) => each.status === status) ??
      workflows.find((each) => !isSettled(each)) ??
      workflows[0]);
  if (!workflow)
    throw new PageError(
      404,
      "Workflow not found",
      `This pipeline has no workflow named ${params.name}.`,
    );
  return { repo, pipeline, workflow, isMaintainer: await maintains(context, repo, viewer) };
}

export async function maintains(
  { db }: AppviewContext,
  repo: RepoView,
  viewer: Viewer | undefined,
): Promise<boolean> {
  return viewer !== undefined && (await listMaintainers(db, repo)).includes(viewer.did);
}

/** The link that a push prints can be opened before the knot's event is here. */
async function awaitPipeline(
  { db, pipelinesChanged }: AppviewContext,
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
