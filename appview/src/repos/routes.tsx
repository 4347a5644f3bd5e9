import { Router } from "express";
import type { AppviewContext } from "../context.ts";
import { listPipelines } from "../pipelines/queries.ts";
import { sendPage } from "../web/layout.tsx";
import { readOverview } from "./knot.ts";
import { repoOfPage } from "./lookup.ts";
import { OverviewPage } from "./overview-page.tsx";

export function repoRoutes(context: AppviewContext): Router {
  return Router().get("/:owner/:repo", async ({ params }, response) => {
    const repo = await repoOfPage(context, params);
    const overview = await readOverview(context, repo, repo.owner);
    const commits = overview.log.state === "ok" ? (overview.log.value.commits ?? []) : [];
    const pipelines = await listPipelines(context.db, repo, {
      shas: commits.map((commit) => commit.this),
      limit: 100,
    });
    sendPage(response, <OverviewPage repo={repo} overview={overview} pipelines={pipelines} />);
  });
}
