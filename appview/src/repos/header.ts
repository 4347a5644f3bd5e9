import { type Role, type Actor, can } from "@skein/forge/access/policy";
import { tally, type Tally } from "../social/tally.ts";
import type { Tab } from "../web/links.tsx";
import { type CoreContext, inOrder } from "./context.ts";
import { type RepoView, findPublicRepo, viewOf } from "./lookup.ts";
import { publicRepoUris } from "./store.ts";

declare module "../web/request-state.tsx" {
  interface RequestState {
    /** Only a repository's pages have this header. */
    repo?: RepoHeader;
  }
}

/** What a repository's heading shows to this viewer. */
export interface RepoHeader {
  role: Role | undefined;
  tabs: Tab[];
  stars: Tally;
  forks: number;
  parent: RepoView | undefined;
}

export async function loadHeader(
  context: CoreContext,
  repo: RepoView,
  actor: Actor,
): Promise<RepoHeader> {
  const { db, largeCounts } = context;
  const parent = repo.source ? await findPublicRepo(context, repo.source) : undefined;
  const forks = await publicRepoUris(db)
    .clearSelect()
    .select(({ fn }) => fn.countAll().as("count"))
    .where("source", "=", repo.uri)
    .executeTakeFirstOrThrow();
  return {
    role: actor.role,
    tabs: await loadTabs(context, repo, actor),
    stars: await tally(db, "stars", repo.uri, actor.did, largeCounts),
    forks: Number(forks.count),
    parent: parent && (await viewOf(context, parent)),
  };
}

function loadTabs(context: CoreContext, repo: RepoView, actor: Actor): Promise<Tab[]> {
  const offered = inOrder(context.extensions.flatMap(({ repoTab }) => repoTab ?? [])).filter(
    ({ needs, isPublicOnly }) => !(isPublicOnly && repo.isPrivate) && (!needs || can(actor, needs)),
  );
  return Promise.all(
    offered.map(async ({ name, path, icon, shortcut, count }) => ({
      name,
      icon,
      shortcut,
      href: path ? `${repo.href}/${path}` : repo.href,
      count: await count?.(context, repo),
    })),
  );
}
