import { listMaintainers } from "@skein/forge/access/collaborators";
import { viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { Defs } from "@skein/lexicons/types";
import type { AppviewContext } from "../context.ts";
import { countIssues } from "../issues/queries.ts";
import { labelsOf } from "../labels/store.ts";
import { peopleOf } from "../people/names.tsx";
import { listPipelines } from "../pipelines/queries.ts";
import { whyUnheard } from "../pipelines/unheard.ts";
import { type RepoView, viewOf } from "../repos/lookup.ts";
import { listRepos } from "../repos/store.ts";
import { tally } from "../social/marks.ts";
import { nextCursor, optionalAccount, pagingArgument, repoArgument } from "./arguments.ts";
import { wirePipelines } from "./pipelines.ts";

export const repoQueries: XrpcMethod<AppviewContext>[] = [
  viewerMethod(
    "dev.skein.appview.listRepos",
    async (context: AppviewContext, { input, caller }) => {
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
    },
  ),
  viewerMethod("dev.skein.appview.getRepo", async (context: AppviewContext, { input, caller }) => {
    const repo = await repoArgument(context, input.repo, caller);
    return {
      repo: await wireRepo(context, repo),
      labels: (await labelsOf(context.db, repo)).map(({ uri, name, color }) => ({
        uri,
        name,
        color,
      })),
      collaborators: await peopleOf(context, (await listMaintainers(context.db, repo)).slice(1)),
    };
  }),
  viewerMethod(
    "dev.skein.appview.listPipelines",
    async (context: AppviewContext, { input, caller }) => {
      const { limit } = pagingArgument({ limit: input.limit });
      const repo = await repoArgument(context, input.repo, caller);
      const pipelines = await listPipelines(context.db, repo, {
        limit,
        before: input.cursor,
        rkey: input.id,
        branch: input.branch,
        shas: input.sha ? [input.sha] : undefined,
      });
      return {
        pipelines: await wirePipelines(context, repo, pipelines),
        cursor: pipelines[limit - 1]?.rkey,
        notice: await whyUnheard(context, repo),
      };
    },
  ),
];

async function wireRepo(
  { db, config }: AppviewContext,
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
