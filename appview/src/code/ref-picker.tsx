// Choosing another branch or tag. The names are on a page of their own, so no other page pays for many refs.
import { Check, ChevronDown, GitBranch, GitCommitHorizontal, Tag } from "lucide-static";
import type { VNode } from "preact";
import { RepoFrame } from "../repos/frame.tsx";
import { Icon } from "../web/icon.tsx";
import { fullTagName, placeHref, type PlacePage, withQuery } from "../hrefs.ts";
import { shortRef } from "./parts.tsx";
import type { Reply, CodeRequest } from "./request.tsx";

const REFS_IN_PICKER = 50;
const PAGES: PlacePage[] = ["tree", "blob", "blame", "commits", "history", "find"];

export interface RefNames {
  branches: string[];
  tags: string[];
}

/** The newest of each. A page does without them if its knot fails. */
export async function readRefNames({ knot }: CodeRequest): Promise<RefNames> {
  const [heads, tags] = await Promise.all([
    knot.panel("sh.tangled.repo.branches", { limit: REFS_IN_PICKER }),
    knot.panel("sh.tangled.repo.tags", { limit: REFS_IN_PICKER }),
  ]);
  const branches = (heads.value?.branches ?? [])
    .reverse()
    .sort((a, b) => Number(b.isDefault) - Number(a.isDefault));
  return {
    branches: branches.map(({ name }) => name),
    tags: tags.value?.tags.map(({ name }) => name) ?? [],
  };
}

/** Its script puts the list from `switchPage` in the link's place. */
export function RefPicker({ scene, page }: { scene: CodeRequest; page: PlacePage }): VNode {
  const { ref } = scene;
  const isId = /^[\da-f]{40,64}$/.test(ref);
  return (
    <details class="menu ref-picker">
      <summary class="button small" title="Choose a branch or a tag">
        <Icon svg={ref.startsWith("refs/tags/") ? Tag : isId ? GitCommitHorizontal : GitBranch} />
        <span class="clip">{shortRef(ref)}</span>
        <Icon svg={ChevronDown} class="quiet" />
      </summary>
      <div class="panel ref-list">
        <a href={withQuery(placeHref("switch", scene), { to: page })}>Branches and tags</a>
      </div>
    </details>
  );
}

export async function switchPage(scene: CodeRequest): Promise<Reply> {
  const { repo, ref } = scene;
  const page = PAGES.find((each) => each === scene.query("to")) ?? "tree";
  const { branches, tags } = await readRefNames(scene);
  const current = branches.includes(ref) ? ref : fullTagName(shortRef(ref));
  const group = (title: string, names: string[], all: string): VNode => (
    <>
      <p class="meta line">
        <span class="grow">{title}</span>
        <a href={`${repo.href}/${all}`}>All {all}</a>
      </p>
      {names.map((name) => (
        <a
          class="line"
          href={placeHref(page, { ...scene, ref: name })}
          aria-current={name === current ? "true" : undefined}
        >
          <span class="grow clip">{shortRef(name)}</span>
          {name === current && <Icon svg={Check} class="accent" />}
        </a>
      ))}
    </>
  );
  return (
    <RepoFrame repo={repo} tab="Overview" title="Choose a branch or a tag">
      <div class="panel ref-list">
        {group("Branches", branches, "branches")}
        {tags.length > 0 && group("Tags", tags.map(fullTagName), "tags")}
      </div>
    </RepoFrame>
  );
}
