import { Router } from "express";
import { Layout, sendPage } from "../web/layout.tsx";
import { pagingOf, Pager } from "../web/paging.tsx";
import { viewerOf } from "../web/request-state.tsx";
import { listActivity, followedBy } from "./activity.ts";
import type { TimelineContext } from "./context.ts";
import { ActivityList } from "./list.tsx";

export function timelineRoutes(context: TimelineContext): Router {
  const { db } = context;
  return Router().get("/timeline", async (request, response) => {
    const paging = pagingOf(request);
    const activity = await listActivity(context, {
      ...paging,
      dids: await followedBy(db, viewerOf(response)?.did),
    });
    sendPage(
      response,
      <Layout title="Timeline">
        <h1 class="page-title">Timeline</h1>
        <div class="stack">
          <ActivityList activity={activity} />
          <Pager paging={paging} shown={activity.length} />
        </div>
      </Layout>,
    );
  });
}
