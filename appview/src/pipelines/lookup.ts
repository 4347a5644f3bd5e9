// Finds the pipeline and the workflow that a page's address names.
import type { Status } from "@skein/forge/ci/status";
import type { CiContext } from "../ci/context.ts";
import { detailsOf } from "../ci/details.ts";
import { mostTelling } from "../ci/files.ts";
import { listPipelines, type PipelineView, type WorkflowView } from "../ci/queries.ts";
import type { StatusRow } from "../ci/tables.ts";
import { type Person, personOf } from "../people/names.tsx";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { allows } from "../repos/rights.ts";
import { PageError } from "../web/page-error.ts";
import type { Viewer } from "../web/request-state.tsx";

const ARRIVAL_WAIT_MS = 3000;

/** These are the parts of an address that name a pipeline, and perhaps one of its workflows. */
export interface PipelineParams {
  owner: string;
  repo: string;
  id: string;
  /** Without a name, the workflow that most needs a look is chosen. */
  name?: string;
}

/** This is the pipeline that an address names, with what every page of it shows. */
export interface FoundPipeline {
  repo: RepoView;
  pipeline: PipelineView;
  /** This says whether the viewer may cancel and re-run. */
  canControl: boolean;
  /** This is the person who started it by hand. */
  starter?: Person;
}

/** This is the workflow that an address names, in its pipeline. */
export interface FoundWorkflow extends FoundPipeline {
  workflow: WorkflowView;
  /** This is set when the address names an attempt other than the latest. */
  earlier?: EarlierAttempt;
}

/**
 * An earlier attempt comes from the spindle, and is given the row that the index once had for it.
 */
export interface EarlierAttempt {
  status: Status;
  row: StatusRow;
}

/** Gives the attempt that the address names, or else the latest. */
export function attemptOnPage({ workflow, earlier }: FoundWorkflow): {
  status: Status;
  row: StatusRow | undefined;
} {
  return earlier ?? { status: workflow.status, row: workflow.latest };
}

export async function pipelineOfPage(
  context: CiContext,
  params: PipelineParams,
  viewer?: Viewer,
): Promise<FoundPipeline> {
  const repo = await repoOfPage(context, params);
  const pipeline = await awaitPipeline(context, repo, params.id);
  return {
    repo,
    pipeline,
    canControl: await allows(context, repo, viewer?.did, "ci.control"),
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

export async function workflowOfPage(
  context: CiContext,
  params: PipelineParams,
  viewer?: Viewer,
): Promise<FoundWorkflow> {
  const found = await pipelineOfPage(context, params, viewer);
  const { workflows } = found.pipeline;
  const workflow = params.name
    ? workflows.find(({ name }) => name === params.name)
    : mostTelling(workflows);
  if (workflow) return { ...found, workflow };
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
