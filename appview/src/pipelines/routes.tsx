import { pipelineUri } from "@skein/atproto/names";
import { can } from "@skein/forge/access/policy";
import { closeSignal } from "@skein/runtime/http/app";
import { type Request, type Response, Router } from "express";
import type { CiContext } from "../ci/context.ts";
import { mostTelling } from "../ci/files.ts";
import { pipelineHref } from "../ci/queries.ts";
import { checksPanel } from "../evidence/checks.tsx";
import { streamParts } from "../evidence/live.tsx";
import { EvidenceReader } from "../evidence/spindle.ts";
import { readTranscript } from "../logs/snapshot.ts";
import type { LogSource } from "../logs/spindle.ts";
import { sendLogText } from "../logs/text.ts";
import type { Focus } from "../logs/transcript.ts";
import { repoOfPage } from "../repos/lookup.ts";
import { allows, actorOf } from "../repos/rights.ts";
import { sendPage } from "../web/layout.tsx";
import { LiveStream } from "../web/live-stream.ts";
import { queryText } from "../web/paging.tsx";
import { type Viewer, viewerOf, requestStateOf } from "../web/request-state.tsx";
import { pipelineActions } from "./actions.ts";
import { earlierAttempt } from "./attempts.ts";
import { filterOf } from "./filter.ts";
import { PAGE_SIZE, PipelineList, PipelinesPage } from "./list-page.tsx";
import { readListing } from "./listing.ts";
import { streamWorkflow } from "./live.tsx";
import { readChoices } from "./manual-start.tsx";
import { Findings, latestWarningsPanel, pipelineFindings } from "./not-run.tsx";
import { pipelineOfPage, sceneOfPage, type SceneParams } from "./scene.ts";
import { EmptyPipelinePage, WorkflowPage, type WorkflowScene } from "./workflow-page.tsx";

const WORKFLOW = "/:owner/:repo/pipelines/:id/workflow/:name";

export function pipelineRoutes(context: CiContext): Router {
  const attemptOfPage = async (
    request: Pick<Request, "query"> & { params: SceneParams },
    viewer: Viewer | undefined,
  ): Promise<WorkflowScene> => {
    const scene = await sceneOfPage(context, request.params, viewer);
    const reader = new EvidenceReader(context, scene.repo, viewer);
    return {
      ...scene,
      earlier: await earlierAttempt(reader, scene, queryText(request, "attempt")),
    };
  };

  return Router()
    .use(pipelineActions(context))
    .get("/:owner/:repo/runs", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      // A run's id and a pipeline's key are both times.
      const filter = Object.entries({ ...filterOf(request), before: queryText(request, "cursor") });
      const query = String(new URLSearchParams(filter.filter(([, value]) => value)));
      response.redirect(`${repo.href}/pipelines${query && `?${query}`}`);
    })
    .get("/:owner/:repo/pipelines", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const viewer = viewerOf(response);
      const filter = filterOf(request);
      const isMaintainer = await allows(context, repo, viewer?.did, "ci.control");
      const asked = "start" in request.query ? queryText(request, "start") : undefined;
      const [listing, warnings, choices] = await Promise.all([
        readListing(new EvidenceReader(context, repo, viewer), filter, PAGE_SIZE + 1),
        filter.before ? null : latestWarningsPanel(context, repo, filter.branch, viewer),
        isMaintainer && repo.spindle ? readChoices(context, repo, asked, viewer) : undefined,
      ]);
      const live = `${repo.href}/pipelines/live?${new URLSearchParams(filter)}`;
      const rest = { repo, filter, live, isMaintainer, warnings, choices };
      sendPage(response, <PipelinesPage {...listing} {...rest} />);
    })
    .get("/:owner/:repo/pipelines/live", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const filter = filterOf(request);
      const reader = new EvidenceReader(context, repo, viewerOf(response));
      await streamParts(context, response, async () => {
        const listing = await readListing(reader, filter, PAGE_SIZE + 1);
        const pipelines = <PipelineList {...listing} repo={repo} filter={filter} />;
        return { parts: { pipelines }, isBusy: false };
      });
    })
    .get("/:owner/:repo/pipelines/:id", async ({ params }, response) => {
      const viewer = viewerOf(response);
      const scene = await pipelineOfPage(context, params, viewer);
      const { repo, pipeline } = scene;
      const workflow = mostTelling(pipeline.workflows);
      if (workflow) return response.redirect(pipelineHref(repo, pipeline, workflow));
      const findings = await pipelineFindings(context, repo, pipeline, viewer);
      sendPage(response, <EmptyPipelinePage {...scene} findings={findings} />);
    })
    .get(WORKFLOW, async (request, response) => {
      const viewer = viewerOf(response);
      const scene = await attemptOfPage(request, viewer);
      const { repo, pipeline, workflow, earlier } = scene;
      const focus = focusOf(request.query);
      const [transcript, findings, results] = await Promise.all([
        readTranscript(context, logSource(scene, response), closeSignal(response), focus),
        pipelineFindings(context, repo, pipeline, viewer),
        checksPanel(context, repo, pipeline.sha, viewer, {
          pipeline: pipelineUri(pipeline),
          workflow: workflow.name,
          ...(earlier && { attempt: String(earlier.run?.attempt) }),
        }),
      ]);
      const panel = <Findings findings={findings} />;
      const hasFaults = findings.some(({ kind }) => kind !== "skipped");
      const panels = {
        results,
        faults: hasFaults ? panel : null,
        notRun: hasFaults ? null : panel,
      };
      sendPage(response, <WorkflowPage {...scene} {...panels} transcript={transcript} />);
    })
    .get(`${WORKFLOW}/live`, async (request, response) => {
      const scene = await sceneOfPage(context, request.params, viewerOf(response));
      const from = Number(request.get("last-event-id") ?? request.query.from) || 0;
      await streamWorkflow(
        context,
        scene,
        new LiveStream(response),
        from,
        readerOf(scene, response),
        Number(request.query.of) || undefined,
      );
    })
    .get(`${WORKFLOW}/logs`, async (request, response) => {
      const scene = await attemptOfPage(request, viewerOf(response));
      const service = queryText(request, "service") || undefined;
      await sendLogText(context, logSource(scene, response), response, service);
    });
}

function readerOf({ repo }: WorkflowScene, response: Response): Viewer | undefined {
  // The spindle may limit a public repository's logs to its collaborators.
  return repo.isPrivate || can(actorOf(requestStateOf(response)), "ci.readLimitedLogs")
    ? viewerOf(response)
    : undefined;
}

function logSource(scene: WorkflowScene, response: Response): LogSource | undefined {
  const { run } = scene.earlier ?? scene.workflow;
  return run && { ...run, reader: readerOf(scene, response) };
}

function focusOf({ q, step, line }: Request["query"]): Focus | undefined {
  if (typeof q === "string" && q.trim()) return { search: q.trim() };
  return Number(line) > 0 ? { step: Number(step), line: Number(line) } : undefined;
}
