import { Router } from "express";
import { render } from "preact-render-to-string";
import type { AppviewContext } from "../context.ts";
import { listIssues } from "../issues/queries.ts";
import { repoWithIssues } from "../issues/thread.ts";
import { listPipelines, pipelineHref } from "../pipelines/queries.ts";
import { pipelineTitle, STATUS_LOOKS } from "../pipelines/status.tsx";
import { accountOfPage, repoOfPage } from "../repos/lookup.ts";
import { listActivity } from "../timeline/activity.ts";
import { VERBS } from "../timeline/list.tsx";
import { sendFeed } from "../web/feed.ts";
import { queryText } from "../web/paging.tsx";
import { Badge } from "./badge.tsx";

const NEWEST = { limit: 50, offset: 0 };

export function accountFeedRoutes(context: AppviewContext): Router {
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

export function repoSyndicationRoutes(context: AppviewContext): Router {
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
      const entries = (await listPipelines(db, repo, NEWEST)).map((pipeline) => ({
        title: `${STATUS_LOOKS[pipeline.status].label}: ${pipelineTitle(pipeline)}`,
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
      const own = db
        .selectFrom("pipelines")
        .select("rkey")
        .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }))
        .where("kind", "!=", "pull_request");
      const newest = await (branch ? own.where("ref", "=", `refs/heads/${branch}`) : own)
        .orderBy("rkey", "desc")
        .limit(1)
        .executeTakeFirst();
      const [pipeline] = newest
        ? await listPipelines(db, repo, { rkey: newest.rkey, limit: 1 })
        : [];
      response
        .type("svg")
        .set("cache-control", "no-cache")
        .send(render(<Badge status={pipeline?.status} />));
    });
}
