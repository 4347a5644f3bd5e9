import { BookMarked, Server, Star } from "lucide-static";
import type { VNode } from "preact";
import { repoStatus } from "../ci/default-branch.ts";
import { pipelineHref, type PipelineView, type Status } from "../ci/queries.ts";
import { StatusIcon } from "../ci/status.tsx";
import { type RepoView, viewOf } from "../repos/lookup.ts";
import type { Repo } from "../repos/store.ts";
import { tally } from "../social/tally.ts";
import { Ago } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";
import { Empty } from "../web/panels.tsx";
import type { HomeContext } from "./context.ts";

/** A repository as a list shows it, with its stars and its CI status. */
export interface RepoCard {
  repo: RepoView;
  stars: number;
  /** That of the default branch, and the pipeline that gives it. */
  status?: Status;
  latest: PipelineView | undefined;
}

export function cardsOf(context: HomeContext, repos: Repo[]): Promise<RepoCard[]> {
  return Promise.all(
    repos.map(async (row) => {
      const repo = await viewOf(context, row);
      const { count } = await tally(context.db, "stars", repo.uri, undefined, context.largeCounts);
      const found = await repoStatus(context, repo);
      return { repo, stars: count, status: found?.status, latest: found?.pipeline };
    }),
  );
}

export function RepoCards({ cards, isStarred }: { cards: RepoCard[]; isStarred?: boolean }): VNode {
  if (cards.length === 0 && isStarred)
    return (
      <Empty icon={Star} title="No stars yet">
        Star a repository to keep it here.
      </Empty>
    );
  if (cards.length === 0)
    return (
      <Empty icon={BookMarked} title="No repositories yet">
        <a href="/repo/new">Create or import one</a>.
      </Empty>
    );
  return (
    <ul class="cards">
      {cards.map(({ repo, stars, status, latest }) => (
        <li class="panel">
          <div class="line">
            <a class="grow clip title" href={repo.href}>
              <span class="quiet">{repo.owner}/</span>
              {repo.name}
            </a>
            {repo.isPrivate && <span class="pill">Private</span>}
            {latest && status && (
              <a href={pipelineHref(repo, latest)}>
                <StatusIcon status={status} />
              </a>
            )}
          </div>
          <p class="grow quiet">{repo.description}</p>
          <div class="meta clip">
            {stars > 0 && (
              <>
                <Icon svg={Star} /> {stars} ·{" "}
              </>
            )}
            <Icon svg={Server} /> {repo.knot} · <Ago time={repo.createdAt} />
          </div>
        </li>
      ))}
    </ul>
  );
}
