import { hasFailed, hasPassed, type Status } from "@skein/forge/ci/status";
import { Router } from "express";
import { render } from "preact-render-to-string";
import { branchStatus, statusesAround } from "../ci/commit-status.ts";
import { repoStatus } from "../ci/default-branch.ts";
import { filesOf } from "../ci/files.ts";
import { listPipelines, pipelineHref, type PipelineView } from "../ci/queries.ts";
import { pipelineTitle, STATUS_LOOKS } from "../ci/status.tsx";
import type { HomeContext } from "../home/context.ts";
import { listIssues } from "../issues/queries.ts";
import { repoWithIssues } from "../issues/thread.ts";
import { accountOfPage, repoOfPage } from "../repos/lookup.ts";
import { listActivity } from "../timeline/activity.ts";
import { VERBS } from "../timeline/list.tsx";
import { sendFeed } from "../web/feed.ts";
import { queryText } from "../web/paging.tsx";
import { Badge } from "./badge.tsx";

const NEWEST = { limit: 50, offset: 0 };

export function accountFeedRoutes(
  context: Pick<HomeContext, "config" | "db" | "identity">,
): Router {
  return Router().get("/:owner/feed.atom", async ({ params }, response) => {
    const did = await accountOfPage(context, params.owner);
    const entries = (await listActivity(context, { ...NEWEST, dids: [did] })).map(
      ({ kind, actor, title, href, createdAt }) => ({
        title: `${actor.name} ${VERBS[kind]} ${title}`,
        id: `at://${did}#${kind}-${Date.parse(createdAt)}`,
        href,
        updated: createdAt,
        author: actor.name,
      }),
    );
    sendFeed(response, context.config.publicUrl, {
      title: await context.identity.displayName(did),
      href: `/${did}`,
      entries,
    });
  });
}

export function repoSyndicationRoutes(context: HomeContext): Router {
  const { db, config } = context;
  return Router()
    .get("/:owner/:repo/issues.atom", async ({ params }, response) => {
      const repo = await repoWithIssues(context, params);
      const href = `${repo.href}/issues`;
      const entries = (await listIssues(context, repo, NEWEST)).map(
        ({ uri, number, title, body, author, createdAt }) => ({
          id: uri,
          title: `#${number}: ${title}`,
          text: body,
          href: `${href}/${number}`,
          updated: createdAt,
          author: author.name,
        }),
      );
      sendFeed(response, config.publicUrl, {
        title: `Issues of ${repo.owner}/${repo.name}`,
        href,
        entries,
      });
    })
    .get("/:owner/:repo/pipelines.atom", async ({ params }, response) => {
      const repo = await repoOfPage(context, params);
      const pipelines = await listPipelines(db, repo, NEWEST);
      const ofCommit = await statusesAround(db, repo, pipelines);
      const entries = pipelines.map((pipeline) => ({
        title: entryTitle(pipeline, ofCommit.get(pipeline.rkey)),
        href: pipelineHref(repo, pipeline),
        updated:
          [pipeline.createdAt, ...pipeline.workflows.map(({ run }) => run?.finishedAt ?? "")]
            .sort()
            .at(-1) ?? "",
        author: repo.owner,
      }));
      sendFeed(response, config.publicUrl, {
        title: `Pipelines of ${repo.owner}/${repo.name}`,
        href: `${repo.href}/pipelines`,
        entries,
      });
    })
    .get("/:owner/:repo/badge.svg", async (request, response) => {
      const repo = await repoOfPage(context, request.params);
      const branch = queryText(request, "branch");
      const found = await (branch ? branchStatus(db, repo, branch) : repoStatus(context, repo));
      response
        .type("svg")
        .set("cache-control", "no-cache")
        .send(render(<Badge status={found?.status} />));
    });
}

/** An entry is named for its commit, so a pass of some workflows must not read as the commit's. */
function entryTitle(pipeline: PipelineView, ofCommit: Status = pipeline.status): string {
  const titled = (status: Status): string =>
    `${STATUS_LOOKS[status].label}: ${pipelineTitle(pipeline)}`;
  if (!hasPassed(pipeline) || !hasFailed({ status: ofCommit })) return titled(pipeline.status);
  const files = filesOf(pipeline.workflows).map(({ file }) => file);
  return `${titled(ofCommit)} (this run of ${files.join(", ")} passed)`;
}
