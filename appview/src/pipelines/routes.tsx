import { pipelineUri } from "@skein/atproto/names";
import { closeSignal } from "@skein/runtime/http/app";
import { type Request, type Response, Router } from "express";
import type { Viewer } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import { checksPanel } from "../evidence/checks.tsx";
import { evidenceRoutes } from "../evidence/routes.tsx";
import { readTranscript } from "../logs/snapshot.ts";
import type { LogSource } from "../logs/spindle.ts";
import { sendLogText } from "../logs/text.ts";
import type { Focus } from "../logs/transcript.ts";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { sendPage } from "../web/layout.tsx";
import { LiveStream } from "../web/live-stream.ts";
import { viewerOf, visitOf } from "../web/visit.tsx";
import { pipelineActions } from "./actions.ts";
import { filterOf, type ListFilter, listFiltered } from "./filter.ts";
import { PAGE_SIZE, PipelineList, PipelinesPage } from "./list-page.tsx";
import { streamWorkflow } from "./live.tsx";
import { notRunPanel } from "./not-run.tsx";
import { pipelineHref, type PipelineView } from "./queries.ts";
import { maintains, sceneOfPage } from "./scene.ts";
import { WorkflowPage, type WorkflowScene } from "./workflow-page.tsx";

const WORKFLOW = "/:owner/:repo/pipelines/:id/workflow/:name";

export function pipelineRoutes(context: AppviewContext): Router {
  const { db, pipelinesChanged } = context;
  const pageOf = (repo: RepoView, filter: ListFilter): Promise<PipelineView[]> =>
    listFiltered(db, repo, filter, PAGE_SIZE + 1);

  return Router()
    .use(pipelineActions(context), evidenceRoutes(context))
    .get("/:owner/:repo/pipelines", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const filter = filterOf(request);
      const live = `${repo.href}/pipelines/live?${new URLSearchParams(filter)}`;
      sendPage(
        response,
        <PipelinesPage
          repo={repo}
          filter={filter}
          pipelines={await pageOf(repo, filter)}
          live={live}
          isMaintainer={await maintains(context, repo, viewerOf(response))}
        />,
      );
    })
    .get("/:owner/:repo/pipelines/live", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const filter = filterOf(request);
      const stream = new LiveStream(response);
      while (!stream.signal.aborted) {
        const seen = pipelinesChanged.generation;
        await stream.replace(
          "pipelines",
          <PipelineList repo={repo} filter={filter} pipelines={await pageOf(repo, filter)} />,
        );
        await pipelinesChanged.wait(seen, stream.signal);
      }
    })
    .get("/:owner/:repo/pipelines/:id", async ({ params }, response) => {
      const { repo, pipeline, workflow } = await sceneOfPage(context, params);
      response.redirect(pipelineHref(repo, pipeline, workflow));
    })
    .get(WORKFLOW, async ({ params, query }, response) => {
      const scene = await sceneOfPage(context, params, viewerOf(response));
      const [transcript, notRun, results] = await Promise.all([
        readTranscript(context, logSource(scene, response), closeSignal(response), focusOf(query)),
        notRunPanel(context, scene.repo, scene.pipeline.sha, viewerOf(response)),
        checksPanel(context, scene.repo, scene.pipeline.sha, viewerOf(response), {
          pipeline: pipelineUri(scene.pipeline),
          workflow: scene.workflow.name,
        }),
      ]);
      sendPage(
        response,
        <WorkflowPage {...scene} transcript={transcript} notRun={notRun} results={results} />,
      );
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
      );
    })
    .get(`${WORKFLOW}/logs`, async ({ params }, response) => {
      await sendLogText(context, logSource(await sceneOfPage(context, params), response), response);
    });
}

function readerOf({ repo }: WorkflowScene, response: Response): Viewer | undefined {
  // The spindle may limit a public repository's logs to its collaborators.
  return repo.isPrivate || visitOf(response).repo?.role ? viewerOf(response) : undefined;
}

function logSource(scene: WorkflowScene, response: Response): LogSource | undefined {
  return scene.workflow.run && { ...scene.workflow.run, reader: readerOf(scene, response) };
}

function focusOf({ q, step, line }: Request["query"]): Focus | undefined {
  if (typeof q === "string" && q.trim()) return { search: q.trim() };
  return Number(line) > 0 ? { step: Number(step), line: Number(line) } : undefined;
}
