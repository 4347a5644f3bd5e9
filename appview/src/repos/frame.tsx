import { GitFork, Link, RefreshCw } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { StarButton } from "../social/buttons.tsx";
import { PostButton } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Layout } from "../web/layout.tsx";
import { ExternalLink, Tabs } from "../web/links.tsx";
import { useRequestState } from "../web/request-state.tsx";
import type { RepoView } from "./lookup.ts";
import { useCan } from "./rights.ts";

interface Props {
  repo: RepoView;
  /** The name of the tab that the page is under. */
  tab: string;
  title?: string;
  live?: string;
  scripts?: string[];
  children: ComponentChildren;
}

/** The heading and tabs that all of a repository's pages share. */
export function RepoFrame({ repo, tab, title, live, scripts, children }: Props): VNode {
  const { href, isPrivate } = repo;
  const { tabs = [], stars, forks, parent } = useRequestState().repo ?? {};
  const can = useCan();
  const fullName = `${repo.owner}/${repo.name}`;
  return (
    <Layout title={title ? `${title} · ${fullName}` : fullName} live={live} scripts={scripts}>
      <header class="repo-head">
        <div class="line wrap">
          <h1 class="repo-name">
            <a class="quiet" href={`/${repo.owner}`}>
              {repo.owner}
            </a>
            <span class="slash">/</span>
            <a href={href}>{repo.name}</a>
          </h1>
          {isPrivate && <span class="pill">Private</span>}
          <span class="grow" />
          {parent && can("repo.push") && (
            <PostButton action={`${href}/sync`} icon={RefreshCw} tone="small">
              Sync fork
            </PostButton>
          )}
          {!isPrivate && stars && (
            <div class="line">
              <StarButton subject={repo.uri} stars={stars} />
              <a class="button small" href={`${href}/fork`}>
                <Icon svg={GitFork} /> Fork
              </a>
              {forks ? (
                <a class="button small" href={`${href}/forks`}>
                  {forks} {forks === 1 ? "fork" : "forks"}
                </a>
              ) : null}
            </div>
          )}
        </div>
        {repo.description && <p class="quiet">{repo.description}</p>}
        <div class="line wrap about">
          {parent && (
            <span>
              <Icon svg={GitFork} /> forked from{" "}
              <a href={parent.href}>
                {parent.owner}/{parent.name}
              </a>
            </span>
          )}
          {repo.website && (
            <span>
              <Icon svg={Link} /> <ExternalLink href={repo.website} />
            </span>
          )}
          {(JSON.parse(repo.topics) as string[]).map((topic) => (
            <a class="pill" href={`/search?q=${encodeURIComponent(topic)}`}>
              {topic}
            </a>
          ))}
        </div>
        <Tabs label="Repository" tabs={tabs} current={tab} />
      </header>
      {children}
    </Layout>
  );
}
