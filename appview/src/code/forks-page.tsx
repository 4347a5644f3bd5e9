import { repoUri } from "@skein/atproto/names";
import { GitFork } from "lucide-static";
import { RepoFrame } from "../repos/frame.tsx";
import { viewOf } from "../repos/lookup.ts";
import { Ago } from "../web/format.tsx";
import { Empty, Panel } from "../web/panels.tsx";
import { Pager } from "./parts.tsx";
import type { Reply, Scene } from "./scene.tsx";

const PAGE_SIZE = 50;

export async function forksPage({ context, repo, page }: Scene): Promise<Reply> {
  const rows = await context.db
    .selectFrom("repos")
    .selectAll()
    .where("source", "=", repoUri(repo))
    .orderBy("createdAt", "desc")
    .limit(PAGE_SIZE + 1)
    .offset((page - 1) * PAGE_SIZE)
    .execute();
  const views = await Promise.all(rows.slice(0, PAGE_SIZE).map((row) => viewOf(context, row)));
  const forks = views.filter((fork) => !fork.isPrivate);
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
        <Pager page={page} hasMore={rows.length > PAGE_SIZE} />
      </div>
    </RepoFrame>
  );
}
