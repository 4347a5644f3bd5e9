import { Router } from "express";
import type { VNode } from "preact";
import { listRepos } from "../repos/store.ts";
import { followedBy, listActivity, type Activity } from "../timeline/activity.ts";
import { ActivityList } from "../timeline/list.tsx";
import { Layout, sendPage } from "../web/layout.tsx";
import { Pager, pagingOf, type Paging } from "../web/paging.tsx";
import { viewerOf, type Viewer } from "../web/request-state.tsx";
import { cardsOf, RepoCards, type RepoCard } from "./cards.tsx";
import type { HomeContext } from "./context.ts";
import { FirstSteps, firstSteps, type FirstStep } from "./first-steps.tsx";

const GLIMPSE = { limit: 10, offset: 0 };

export function homeRoutes(context: HomeContext): Router {
  const { db } = context;
  return Router().get("/", async (request, response) => {
    const viewer = viewerOf(response);
    const paging = pagingOf(request);
    const cards = await cardsOf(
      context,
      await listRepos(db, { ...paging, viewerDid: viewer?.did }),
    );
    const activity = await listActivity(context, {
      ...GLIMPSE,
      dids: await followedBy(db, viewer?.did),
    });
    const steps = viewer && (await firstSteps(context, viewer));
    sendPage(response, <HomePage {...{ viewer, steps, cards, paging, activity }} />);
  });
}

interface HomePageProps {
  viewer: Viewer | undefined;
  steps: FirstStep[] | undefined;
  cards: RepoCard[];
  paging: Paging;
  activity: Activity[];
}

function HomePage({ viewer, steps, cards, paging, activity }: HomePageProps): VNode {
  return (
    <Layout>
      {viewer ? (
        <h1 class="page-title">Welcome, {viewer.name}</h1>
      ) : (
        <header class="hero">
          <h1>A git forge with no centre</h1>
          <p class="quiet">
            Your identity is your AT Protocol account. Your code and your CI are on servers that you
            choose.
          </p>
        </header>
      )}
      <div class="columns">
        <div class="stack">
          {steps && <FirstSteps steps={steps} />}
          <h2 class="small-title">Newest repositories</h2>
          <RepoCards cards={cards} />
          <Pager paging={paging} shown={cards.length} />
        </div>
        <div class="stack">
          <h2 class="small-title">
            <a class="title" href="/timeline">
              Timeline
            </a>
          </h2>
          <ActivityList activity={activity} />
        </div>
      </div>
    </Layout>
  );
}
