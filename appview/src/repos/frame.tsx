import { Code, Workflow } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { Icon } from "../web/icon.tsx";
import { Layout } from "../web/layout.tsx";
import type { RepoView } from "./lookup.ts";

interface Props {
  repo: RepoView;
  tab: "Overview" | "Pipelines";
  title?: string;
  live?: string;
  scripts?: string[];
  children: ComponentChildren;
}

/** The heading and tabs that all of a repository's pages share. */
export function RepoFrame({ repo, tab, title, live, scripts, children }: Props): VNode {
  const tabs = [
    { name: "Overview", href: repo.href, icon: Code },
    { name: "Pipelines", href: `${repo.href}/pipelines`, icon: Workflow },
  ];
  const fullName = `${repo.owner}/${repo.name}`;
  return (
    <Layout title={title ? `${title} · ${fullName}` : fullName} live={live} scripts={scripts}>
      <header class="repo-head">
        <h1>
          <a class="quiet" href={`/${repo.owner}`}>
            {repo.owner}
          </a>
          <span class="slash">/</span>
          <a href={repo.href}>{repo.name}</a>
        </h1>
        {repo.description && <p class="quiet">{repo.description}</p>}
        <nav class="tabs" aria-label="Repository">
          {tabs.map(({ name, href, icon }) => (
            <a href={href} aria-current={name === tab ? "page" : undefined}>
              <Icon svg={icon} /> {name}
            </a>
          ))}
        </nav>
      </header>
      {children}
    </Layout>
  );
}
