import { viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Defs } from "@skein/lexicons/types";
import { countIssues } from "../issues/queries.ts";
import { labelsOf } from "../labels/store.ts";
import { peopleOf } from "../people/names.tsx";
import { nextCursor, optionalAccount, pagingArgument, repoArgument } from "../repos/arguments.ts";
import { type RepoView, viewOf } from "../repos/lookup.ts";
import { listRepos } from "../repos/store.ts";
import { tally } from "../social/tally.ts";
import type { HomeContext } from "./context.ts";

export const repoQueries: XrpcMethod<HomeContext>[] = [
  viewerMethod("dev.skein.appview.listRepos", async (context: HomeContext, { input, caller }) => {
    const paging = pagingArgument(input);
    const repos = await listRepos(context.db, {
      ...paging,
      viewerDid: caller,
      query: input.query,
      ownerDid: await optionalAccount(context, input.owner),
      starredBy: await optionalAccount(context, input.starredBy),
      forkOf: input.forkOf && (await repoArgument(context, input.forkOf, caller)).uri,
    });
    return {
      repos: await Promise.all(
        repos.map(async (repo) => wireRepo(context, await viewOf(context, repo))),
      ),
      cursor: nextCursor(paging, repos),
    };
  }),
  viewerMethod("dev.skein.appview.getRepo", async (context: HomeContext, { input, caller }) => {
    const repo = await repoArgument(context, input.repo, caller);
    return {
      repo: await wireRepo(context, repo),
      labels: (await labelsOf(context.db, repo)).map(({ uri, name, color }) => ({
        uri,
        name,
        color,
      })),
      collaborators: await peopleOf(context, (await loadTeam(context.db, repo)).members.slice(1)),
    };
  }),
];

async function wireRepo(
  { db, config }: Pick<HomeContext, "config" | "db">,
  repo: RepoView,
): Promise<Defs["dev.skein.appview.defs#repo"]> {
  const { uri, name, knot, description, isPrivate, createdAt } = repo;
  return {
    uri,
    name,
    knot,
    description,
    isPrivate,
    createdAt,
    owner: { did: repo.ownerDid, name: repo.owner },
    repoDid: repo.repoDid ?? undefined,
    spindle: repo.spindle ?? undefined,
    website: repo.website || undefined,
    source: repo.source ?? undefined,
    topics: JSON.parse(repo.topics) as string[],
    stars: (await tally(db, "stars", uri)).count,
    openIssues: (await countIssues(db, repo)).open ?? 0,
    url: config.publicUrl + repo.href,
  };
}
