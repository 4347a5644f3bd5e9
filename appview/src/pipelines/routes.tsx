import { closeSignal } from "@skein/runtime/http/app";
import { type Request, Router } from "express";
import type { AppviewContext } from "../context.ts";
import { readTranscript } from "../logs/snapshot.ts";
import { sendLogText } from "../logs/text.ts";
import { repoOfPage, type RepoView } from "../repos/lookup.ts";
import { sendPage } from "../web/layout.tsx";
import { LiveStream } from "../web/live-stream.ts";
import { PAGE_SIZE, PipelineList, PipelinesPage } from "./list-page.tsx";
import { streamWorkflow } from "./live.tsx";
import { listPipelines, pipelineHref, type PipelineView } from "./queries.ts";
import { sceneOfPage } from "./scene.ts";
import { WorkflowPage } from "./workflow-page.tsx";

const WORKFLOW = "/:owner/:repo/pipelines/:id/workflow/:name";

export function pipelineRoutes(context: AppviewContext): Router {
  const { db, pipelinesChanged } = context;
  const beforeOf = ({ query }: Request): string =>
    typeof query.before === "string" ? query.before : "";
  const pageOf = (repo: RepoView, before: string): Promise<PipelineView[]> =>
    listPipelines(db, repo, { before, limit: PAGE_SIZE + 1 });

  return Router()
    .get("/:owner/:repo/pipelines", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const before = beforeOf(request);
      const live = `${repo.href}/pipelines/live?${new URLSearchParams({ before })}`;
      sendPage(
        response,
        <PipelinesPage repo={repo} pipelines={await pageOf(repo, before)} live={live} />,
      );
    })
    .get("/:owner/:repo/pipelines/live", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const stream = new LiveStream(response);
      while (!stream.signal.aborted) {
        const seen = pipelinesChanged.generation;
        await stream.replace(
          "pipelines",
          <PipelineList repo={repo} pipelines={await pageOf(repo, beforeOf(request))} />,
        );
        await pipelinesChanged.wait(seen, stream.signal);
      }
    })
    .get("/:owner/:repo/pipelines/:id", async ({ params }, response) => {
      const { repo, pipeline, workflow } = await sceneOfPage(context, params);
      response.redirect(pipelineHref(repo, pipeline, workflow));
    })
    .get(WORKFLOW, async ({ params }, response) => {
      const scene = await sceneOfPage(context, params);
      const transcript = await readTranscript(context, scene.workflow.run, closeSignal(response));
      sendPage(response, <WorkflowPage {...scene} transcript={transcript} />);
    })
    .get(`${WORKFLOW}/live`, async (request, response) => {
      const scene = await sceneOfPage(context, request.params);
      const from = Number(request.get("last-event-id") ?? request.query.from) || 0;
      await streamWorkflow(context, scene, new LiveStream(response), from);
    })
    .get(`${WORKFLOW}/logs`, async ({ params }, response) => {
      await sendLogText(context, (await sceneOfPage(context, params)).workflow.run, response);
    });
}
