import {
  CircleDot,
  Code,
  GitFork,
  GitPullRequest,
  Link,
  RefreshCw,
  Settings,
  Workflow,
} from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { StarButton } from "../social/buttons.tsx";
import { PostButton } from "../web/forms.tsx";
import { Icon } from "../web/icon.tsx";
import { Layout } from "../web/layout.tsx";
import { ExternalLink, type Tab, Tabs } from "../web/links.tsx";
import { useVisit } from "../web/visit.tsx";
import type { RepoView } from "./lookup.ts";

interface Props {
  repo: RepoView;
  tab: "Overview" | "Issues" | "Pulls" | "Pipelines" | "Settings";
  title?: string;
  live?: string;
  scripts?: string[];
  children: ComponentChildren;
}

/** The heading and tabs that all of a repository's pages share. */
export function RepoFrame({ repo, tab, title, live, scripts, children }: Props): VNode {
  const { href, isPrivate } = repo;
  const { role, stars, forks, openIssues, openPulls, parent } = useVisit().repo ?? {};
  const tabs: Tab[] = [
    { name: "Overview", href, icon: Code, shortcut: "g c" },
    ...(isPrivate
      ? []
      : [
          {
            name: "Issues",
            href: `${href}/issues`,
            icon: CircleDot,
            count: openIssues,
            shortcut: "g i",
          },
          {
            name: "Pulls",
            href: `${href}/pulls`,
            icon: GitPullRequest,
            count: openPulls,
            shortcut: "g r",
          },
        ]),
    { name: "Pipelines", href: `${href}/pipelines`, icon: Workflow, shortcut: "g p" },
    ...(role ? [{ name: "Settings", href: `${href}/settings`, icon: Settings }] : []),
  ];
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
          {parent && role && (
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
