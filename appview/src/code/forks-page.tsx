import { GitFork } from "lucide-static";
import type { VNode } from "preact";
import { RepoFrame } from "../repos/frame.tsx";
import { viewOf, type RepoView } from "../repos/lookup.ts";
import { listRepos } from "../repos/store.ts";
import { Ago } from "../web/format.tsx";
import { PageLinks } from "../web/paging.tsx";
import { Empty, Panel } from "../web/panels.tsx";
import type { Reply, CodeRequest } from "./request.tsx";

const PAGE_SIZE = 50;

export async function forksPage({ context, repo, page, viewer }: CodeRequest): Promise<Reply> {
  const paging = { limit: PAGE_SIZE + 1, offset: (page - 1) * PAGE_SIZE };
  const rows = await listRepos(context.db, { forkOf: repo.uri, viewerDid: viewer?.did, ...paging });
  const forks = await Promise.all(rows.slice(0, PAGE_SIZE).map((row) => viewOf(context, row)));
  const hasMore = rows.length > PAGE_SIZE;
  return <ForksPage {...{ repo, forks, page, hasMore }} />;
}

interface ForksPageProps {
  repo: RepoView;
  forks: RepoView[];
  page: number;
  hasMore: boolean;
}

function ForksPage({ repo, forks, page, hasMore }: ForksPageProps): VNode {
  return (
    <RepoFrame repo={repo} tab="Overview" title="Forks">
      <div class="stack">
        {forks.length === 0 ? (
          <Empty icon={GitFork} title="No forks yet">
            <a class="button" href={`${repo.href}/fork`}>
              Fork this repository
            </a>
          </Empty>
        ) : (
          <Panel icon={GitFork} title="Forks">
            <ul class="rows">
              {forks.map((fork) => (
                <li>
                  <div class="grow">
                    <a class="title clip" href={fork.href}>
                      {fork.owner}/{fork.name}
                    </a>
                    <div class="meta clip">
                      On {fork.knot} · <Ago time={fork.createdAt} />
                    </div>
                  </div>
                </li>
              ))}
            </ul>
          </Panel>
        )}
        <PageLinks page={page} hasMore={hasMore} />
      </div>
    </RepoFrame>
  );
}
