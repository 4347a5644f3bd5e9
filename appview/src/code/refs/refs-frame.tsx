import { GitBranch, GitCompareArrows, Tag } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { RepoFrame } from "../../repos/frame.tsx";
import type { RepoView } from "../../repos/lookup.ts";
import { Tool } from "../parts.tsx";

interface Props {
  repo: RepoView;
  current: "Branches" | "Tags";
  title?: string;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function RefsFrame({ repo, current, title = current, tools, children }: Props): VNode {
  return (
    <RepoFrame repo={repo} tab="Overview" title={title}>
      <div class="stack">
        <div class="code-bar">
          <Tool href={`${repo.href}/branches`} icon={GitBranch} current={current === "Branches"}>
            Branches
          </Tool>
          <Tool href={`${repo.href}/tags`} icon={Tag} current={current === "Tags"}>
            Tags
          </Tool>
          <div class="code-tools">
            {tools}
            <Tool href={`${repo.href}/compare`} icon={GitCompareArrows}>
              Compare
            </Tool>
          </div>
        </div>
        {children}
      </div>
    </RepoFrame>
  );
}
