import { BookMarked, Server } from "lucide-static";
import type { VNode } from "preact";
import { pipelineHref, type PipelineView } from "../pipelines/queries.ts";
import { StatusIcon } from "../pipelines/status.tsx";
import type { RepoView } from "../repos/lookup.ts";
import { Ago } from "../web/format.tsx";
import { Icon } from "../web/icon.tsx";
import { Layout } from "../web/layout.tsx";
import { Empty } from "../web/panels.tsx";

export interface RepoCard {
  repo: RepoView;
  latest: PipelineView | undefined;
}

export function HomePage({ cards }: { cards: RepoCard[] }): VNode {
  return (
    <Layout>
      <header class="hero">
        <h1>A git forge with no centre</h1>
        <p class="quiet">
          Your identity is your AT Protocol account. Your code and your CI are on servers that you
          choose.
        </p>
      </header>
      <h2 class="section-title">Newest repositories</h2>
      <Cards cards={cards} />
    </Layout>
  );
}

export function AccountPage({
  name,
  did,
  cards,
}: {
  name: string;
  did: string;
  cards: RepoCard[];
}): VNode {
  return (
    <Layout title={name}>
      <header class="hero">
        <h1>{name}</h1>
        <p class="meta">
          <code>{did}</code>
        </p>
      </header>
      <h2 class="section-title">Repositories</h2>
      <Cards cards={cards} />
    </Layout>
  );
}

function Cards({ cards }: { cards: RepoCard[] }): VNode {
  if (cards.length === 0) {
    return (
      <Empty icon={BookMarked} title="No repositories yet" code="skein repo create NAME">
        Create one from the command line.
      </Empty>
    );
  }
  return (
    <ul class="cards">
      {cards.map(({ repo, latest }) => (
        <li class="panel">
          <div class="line">
            <a class="grow clip title" href={repo.href}>
              <span class="quiet">{repo.owner}/</span>
              {repo.name}
            </a>
            {latest && (
              <a href={pipelineHref(repo, latest)}>
                <StatusIcon status={latest.status} />
              </a>
            )}
          </div>
          <p class="grow quiet">{repo.description}</p>
          <div class="meta clip">
            <Icon svg={Server} /> {repo.knot} · created <Ago time={repo.createdAt} />
          </div>
        </li>
      ))}
    </ul>
  );
}
