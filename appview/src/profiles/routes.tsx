import { Router } from "express";
import type { VNode } from "preact";
import { cardsOf, RepoCards } from "../home/cards.tsx";
import type { HomeContext } from "../home/context.ts";
import { serveAvatar } from "../people/avatar.ts";
import { type Person, personOf } from "../people/names.tsx";
import { findProfile } from "../people/profile.ts";
import { accountOfPage } from "../repos/lookup.ts";
import { listRepos } from "../repos/store.ts";
import { tally } from "../social/tally.ts";
import { StringList } from "../strings/pages.tsx";
import { listStrings } from "../strings/queries.ts";
import { listActivity } from "../timeline/activity.ts";
import { ActivityList } from "../timeline/list.tsx";
import { sendPage } from "../web/layout.tsx";
import { type Paging, pagingOf, Pager } from "../web/paging.tsx";
import { viewerOf } from "../web/request-state.tsx";
import { listFollows } from "./lists.ts";
import { PeopleList, ProfilePage, type ProfileTab, PROFILE_TABS } from "./page.tsx";

export function peopleRoutes(context: HomeContext): Router {
  const { db } = context;
  return Router()
    .get("/avatars/:did", serveAvatar(context))
    .get("/keys/:owner", async ({ params }, response) => {
      const did = await accountOfPage(context, params.owner);
      const keys = await db
        .selectFrom("publicKeys")
        .select("key")
        .where("did", "=", did)
        .where("key", "!=", "")
        .execute();
      if (keys.length === 0) response.status(204).end();
      else response.type("text").send(keys.map(({ key }) => `${key}\n`).join(""));
    })
    .get("/:owner", async (request, response) => {
      const person = await personOf(context, await accountOfPage(context, request.params.owner));
      const tab = PROFILE_TABS.find((each) => each === request.query.tab) ?? "repos";
      const viewerDid = viewerOf(response)?.did;
      const followers = await tally(db, "follows", person.did, viewerDid);
      const profile = await findProfile(db, person.did);
      const contents = await tabContents(context, person, tab, pagingOf(request), viewerDid);
      sendPage(
        response,
        <ProfilePage person={person} profile={profile} followers={followers} tab={tab}>
          {contents}
        </ProfilePage>,
      );
    });
}

async function tabContents(
  context: HomeContext,
  person: Person,
  tab: ProfileTab,
  paging: Paging,
  viewerDid: string | undefined,
): Promise<VNode> {
  const { db } = context;
  const { did } = person;
  const paged = <Item,>(items: Item[], list: VNode): VNode => (
    <>
      {list}
      <Pager paging={paging} shown={items.length} />
    </>
  );
  if (tab === "activity") {
    const activity = await listActivity(context, { dids: [did], ...paging });
    return paged(activity, <ActivityList activity={activity} />);
  }
  if (tab === "strings") {
    const strings = await listStrings(context, did, paging);
    return paged(strings, <StringList owner={person} strings={strings} />);
  }
  if (tab === "followers" || tab === "following") {
    const people = await listFollows(context, did, tab, paging);
    return paged(people, <PeopleList people={people} />);
  }
  const repos = await listRepos(db, {
    ...paging,
    viewerDid,
    ...(tab === "starred" ? { starredBy: did } : { ownerDid: did }),
  });
  const cards = await cardsOf(context, repos);
  return paged(repos, <RepoCards cards={cards} isStarred={tab === "starred"} />);
}
