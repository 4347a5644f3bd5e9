// Choosing another branch or tag. The names are on a page of their own, so no other page pays for many refs.
import { Check, ChevronDown, GitBranch, GitCommitHorizontal, Tag } from "lucide-static";
import type { VNode } from "preact";
import { fullTagName, placeHref, type PlacePage, withQuery } from "../../hrefs.ts";
import { RepoFrame } from "../../repos/frame.tsx";
import { Icon } from "../../web/icon.tsx";
import { shortRef } from "../parts.tsx";
import type { Reply, CodeRequest, CodePlace } from "../request.tsx";

const REFS_IN_PICKER = 50;
const PAGES: PlacePage[] = ["tree", "blob", "blame", "commits", "history", "find"];

/** The branches and tags that the ref picker offers. */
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
export function RefPicker({ place, page }: { place: CodePlace; page: PlacePage }): VNode {
  const { ref } = place;
  const isId = /^[\da-f]{40,64}$/.test(ref);
  return (
    <details class="menu ref-picker">
      <summary class="button small" title="Choose a branch or a tag">
        <Icon svg={ref.startsWith("refs/tags/") ? Tag : isId ? GitCommitHorizontal : GitBranch} />
        <span class="clip">{shortRef(ref)}</span>
        <Icon svg={ChevronDown} class="quiet" />
      </summary>
      <div class="panel ref-list">
        <a href={withQuery(placeHref("switch", place), { to: page })}>Branches and tags</a>
      </div>
    </details>
  );
}

export async function switchPage(request: CodeRequest): Promise<Reply> {
  const page = PAGES.find((each) => each === request.query("to")) ?? "tree";
  const { branches, tags } = await readRefNames(request);

  return <SwitchPage place={request} {...{ page, branches, tags }} />;
}

interface SwitchPageProps {
  place: CodePlace;
  page: PlacePage;
  branches: string[];
  tags: string[];
}

function SwitchPage({ place, page, branches, tags }: SwitchPageProps): VNode {
  const { repo, ref } = place;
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
          href={placeHref(page, { ...place, ref: name })}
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
