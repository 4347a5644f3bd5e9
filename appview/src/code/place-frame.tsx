import { Check, ChevronDown, GitBranch, GitCommitHorizontal, Tag } from "lucide-static";
import type { ComponentChildren, VNode } from "preact";
import { RepoFrame } from "../repos/frame.tsx";
import { Icon } from "../web/icon.tsx";
import { fullTagName, placeHref, type PlacePage } from "./hrefs.ts";
import { shortRef } from "./parts.tsx";
import type { Scene } from "./scene.tsx";

const REFS_IN_PICKER = 50;

export interface RefNames {
  branches: string[];
  tags: string[];
}

/** The newest of each. A page does without them if its knot fails. */
export async function readRefNames({ knot }: Scene): Promise<RefNames> {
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

interface BarProps {
  scene: Scene;
  refs: RefNames;
  /** The kind of page that picking another ref opens. */
  page: PlacePage;
  tools?: ComponentChildren;
}

/** A page about a path at a ref. */
export function PlaceFrame({
  title,
  scripts,
  children,
  ...bar
}: BarProps & { title?: string; scripts?: string[]; children: ComponentChildren }): VNode {
  const { repo, ref, path } = bar.scene;
  const subject = path ? `${path} at ${shortRef(ref)}` : shortRef(ref);
  return (
    <RepoFrame
      repo={repo}
      tab="Overview"
      title={title ? `${title} · ${subject}` : subject}
      scripts={scripts}
    >
      <div class="stack">
        <PlaceBar {...bar} />
        {children}
      </div>
    </RepoFrame>
  );
}

export function PlaceBar({ tools, ...picker }: BarProps): VNode {
  return (
    <div class="code-bar">
      <RefPicker {...picker} />
      {picker.scene.path && <Crumbs scene={picker.scene} page={picker.page} />}
      <div class="code-tools">{tools}</div>
    </div>
  );
}

function RefPicker({ scene, refs, page }: BarProps): VNode {
  const { repo, ref } = scene;
  const isTag =
    ref.startsWith("refs/tags/") || (refs.tags.includes(ref) && !refs.branches.includes(ref));
  const icon = isTag ? Tag : /^[\da-f]{40,64}$/.test(ref) ? GitCommitHorizontal : GitBranch;
  const isCurrent = (name: string): boolean => name === (isTag ? fullTagName(shortRef(ref)) : ref);
  const group = (title: string, names: string[], all: string): VNode | false =>
    names.length > 0 && (
      <>
        <p class="meta line">
          <span class="grow">{title}</span>
          <a href={`${repo.href}/${all}`}>All {all}</a>
        </p>
        {names.map((name) => (
          <a
            class="line"
            href={placeHref(page, { ...scene, ref: name })}
            aria-current={isCurrent(name) ? "true" : undefined}
          >
            <span class="grow clip">{shortRef(name)}</span>
            {isCurrent(name) && <Icon svg={Check} class="accent" />}
          </a>
        ))}
      </>
    );
  return (
    <details class="menu ref-picker">
      <summary class="button small" title="Choose a branch or a tag">
        <Icon svg={icon} />
        <span class="clip">{shortRef(ref)}</span>
        <Icon svg={ChevronDown} class="quiet" />
      </summary>
      <div class="panel">
        {group("Branches", refs.branches, "branches")}
        {group("Tags", refs.tags.map(fullTagName), "tags")}
      </div>
    </details>
  );
}

function Crumbs({ scene, page }: Pick<BarProps, "scene" | "page">): VNode {
  const names = scene.path.split("/");
  return (
    <nav class="crumbs" aria-label="Path">
      {[scene.repo.name, ...names.slice(0, -1)].map((name, depth) => (
        <>
          <a href={placeHref("tree", { ...scene, path: names.slice(0, depth).join("/") })}>
            {name}
          </a>
          <span class="slash">/</span>
        </>
      ))}
      {page === "tree" || page === "blob" ? (
        <b>{names.at(-1)}</b>
      ) : (
        <a class="title" href={placeHref("blob", scene)}>
          {names.at(-1)}
        </a>
      )}
    </nav>
  );
}
