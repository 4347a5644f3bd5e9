import { Router } from "express";
import type { VNode } from "preact";
import { Layout, sendPage } from "../web/layout.tsx";
import { pagingOf, Pager, type Paging } from "../web/paging.tsx";
import { viewerOf } from "../web/request-state.tsx";
import { listActivity, followedBy, type Activity } from "./activity.ts";
import type { TimelineContext } from "./context.ts";
import { ActivityList } from "./list.tsx";

export function timelineRoutes(context: Pick<TimelineContext, "db" | "identity">): Router {
  const { db } = context;
  return Router().get("/timeline", async (request, response) => {
    const paging = pagingOf(request);
    const activity = await listActivity(context, {
      ...paging,
      dids: await followedBy(db, viewerOf(response)?.did),
    });
    sendPage(response, <TimelinePage activity={activity} paging={paging} />);
  });
}

interface TimelinePageProps {
  activity: Activity[];
  paging: Paging;
}

function TimelinePage({ activity, paging }: TimelinePageProps): VNode {
  return (
    <Layout title="Timeline">
      <h1 class="page-title">Timeline</h1>
      <div class="stack">
        <ActivityList activity={activity} />
        <Pager paging={paging} shown={activity.length} />
      </div>
    </Layout>
  );
}
