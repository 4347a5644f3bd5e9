import type { VNode } from "preact";
import type { RepoView } from "../repos/lookup.ts";

const VIEWS = { pipelines: "Runs", health: "Health" };

export type CiView = keyof typeof VIEWS;

export function CiTabs({ repo, current }: { repo: RepoView; current?: CiView }): VNode {
  return (
    <nav class="ev-tabs" aria-label="CI">
      {Object.entries(VIEWS).map(([view, label]) => (
        <a href={`${repo.href}/${view}`} aria-current={view === current ? "page" : undefined}>
          {label}
        </a>
      ))}
    </nav>
  );
}
