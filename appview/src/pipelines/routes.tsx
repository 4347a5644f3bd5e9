import { can } from "@skein/forge/access/policy";
import { closeSignal } from "@skein/runtime/http/app";
import { type Request, type Response, Router } from "express";
import type { CiContext } from "../ci/context.ts";
import { mostTelling } from "../ci/files.ts";
import { pipelineHref } from "../ci/queries.ts";
import { streamParts } from "../evidence/live.tsx";
import { EvidenceReader } from "../evidence/spindle.ts";
import type { LogSource } from "../logs/spindle.ts";
import { sendLogText } from "../logs/text.ts";
import type { Focus } from "../logs/transcript.ts";
import { repoOfPage } from "../repos/lookup.ts";
import { actorOf } from "../repos/rights.ts";
import { sendPage } from "../web/layout.tsx";
import { LiveStream } from "../web/live-stream.ts";
import { queryText } from "../web/paging.tsx";
import { type Viewer, viewerOf, requestStateOf } from "../web/request-state.tsx";
import { pipelineActions } from "./actions.ts";
import { earlierAttempt } from "./attempts.ts";
import { filterOf } from "./filter.ts";
import {
  attemptOnPage,
  pipelineOfPage,
  workflowOfPage,
  type PipelineParams,
  type FoundWorkflow,
} from "./lookup.ts";
import { pipelineFindings } from "./not-run.tsx";
import { EmptyPipelinePage } from "./pages/empty.tsx";
import { loadList, loadPipelinesPage, PipelineList, PipelinesPage } from "./pages/list.tsx";
import { loadWorkflowPage, WorkflowPage } from "./pages/workflow.tsx";
import { streamWorkflow } from "./workflow-stream.tsx";

const WORKFLOW = "/:owner/:repo/pipelines/:id/workflow/:name";

export function pipelineRoutes(context: CiContext): Router {
  const attemptOfPage = async (
    request: Pick<Request, "query"> & { params: PipelineParams },
    viewer: Viewer | undefined,
  ): Promise<FoundWorkflow> => {
    const found = await workflowOfPage(context, request.params, viewer);
    const reader = new EvidenceReader(context, found.repo, viewer);
    return {
      ...found,
      earlier: await earlierAttempt(reader, found, queryText(request, "attempt")),
    };
  };

  return Router()
    .use(pipelineActions(context))
    .get("/:owner/:repo/runs", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      // An attempt's id and a pipeline's key are both times.
      const filter = Object.entries({ ...filterOf(request), before: queryText(request, "cursor") });
      const query = String(new URLSearchParams(filter.filter(([, value]) => value)));
      response.redirect(`${repo.href}/pipelines${query && `?${query}`}`);
    })
    .get("/:owner/:repo/pipelines", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const startRef = "start" in request.query ? queryText(request, "start") : undefined;
      const asked = { filter: filterOf(request), startRef };
      const page = await loadPipelinesPage(context, repo, viewerOf(response), asked);
      sendPage(response, <PipelinesPage {...page} />);
    })
    .get("/:owner/:repo/pipelines/live", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const filter = filterOf(request);
      const reader = new EvidenceReader(context, repo, viewerOf(response));
      await streamParts(context, response, async () => {
        const list = await loadList(reader, filter);
        return { parts: { pipelines: <PipelineList {...list} /> }, isBusy: false };
      });
    })
    .get("/:owner/:repo/pipelines/:id", async ({ params }, response) => {
      const viewer = viewerOf(response);
      const found = await pipelineOfPage(context, params, viewer);
      const { repo, pipeline } = found;
      const workflow = mostTelling(pipeline.workflows);
      if (workflow) return response.redirect(pipelineHref(repo, pipeline, workflow));
      const findings = await pipelineFindings(context, repo, pipeline, viewer);
      sendPage(response, <EmptyPipelinePage {...found} findings={findings} />);
    })
    .get(WORKFLOW, async (request, response) => {
      const viewer = viewerOf(response);
      const found = await attemptOfPage(request, viewer);
      const page = await loadWorkflowPage(context, found, viewer, {
        source: logSource(found, response),
        focus: focusOf(request.query),
        gone: closeSignal(response),
      });
      sendPage(response, <WorkflowPage {...page} />);
    })
    .get(`${WORKFLOW}/live`, async (request, response) => {
      const found = await workflowOfPage(context, request.params, viewerOf(response));
      const from = Number(request.get("last-event-id") ?? request.query.from) || 0;
      await streamWorkflow(
        context,
        found,
        new LiveStream(response),
        from,
        readerOf(found, response),
        Number(request.query.of) || undefined,
      );
    })
    .get(`${WORKFLOW}/logs`, async (request, response) => {
      const found = await attemptOfPage(request, viewerOf(response));
      const service = queryText(request, "service") || undefined;
      await sendLogText(context, logSource(found, response), response, service);
    });
}

function readerOf({ repo }: FoundWorkflow, response: Response): Viewer | undefined {
  // The spindle may limit a public repository's logs to its collaborators.
  return repo.isPrivate || can(actorOf(requestStateOf(response)), "ci.readLimitedLogs")
    ? viewerOf(response)
    : undefined;
}

function logSource(found: FoundWorkflow, response: Response): LogSource | undefined {
  const { row } = attemptOnPage(found);
  return row && { ...row, reader: readerOf(found, response) };
}

function focusOf({ q, step, line }: Request["query"]): Focus | undefined {
  if (typeof q === "string" && q.trim()) return { search: q.trim() };
  return Number(line) > 0 ? { step: Number(step), line: Number(line) } : undefined;
}
