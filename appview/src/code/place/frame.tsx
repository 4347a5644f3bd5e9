import type { ComponentChildren, VNode } from "preact";
import { placeHref, type PlacePage } from "../../hrefs.ts";
import { RepoFrame } from "../../repos/frame.tsx";
import { shortRef } from "../parts.tsx";
import type { CodePlace } from "../request.tsx";
import { RefPicker } from "./ref-picker.tsx";

interface BarProps {
  place: CodePlace;
  /** The kind of page that picking another ref opens. */
  page: PlacePage;
  tools?: ComponentChildren;
}

/** A page about a path at a ref. */
export function PlaceFrame({
  title,
  scripts = [],
  children,
  ...bar
}: BarProps & { title?: string; scripts?: string[]; children: ComponentChildren }): VNode {
  const { repo, ref, path } = bar.place;
  const subject = path ? `${path} at ${shortRef(ref)}` : shortRef(ref);
  return (
    <RepoFrame
      repo={repo}
      tab="Overview"
      title={title ? `${title} · ${subject}` : subject}
      scripts={["picker", ...scripts]}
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
      {picker.place.path && <Crumbs place={picker.place} page={picker.page} />}
      <div class="code-tools">{tools}</div>
    </div>
  );
}

function Crumbs({ place, page }: Pick<BarProps, "place" | "page">): VNode {
  const names = place.path.split("/");
  return (
    <nav class="crumbs" aria-label="Path">
      {[place.repo.name, ...names.slice(0, -1)].map((name, depth) => (
        <>
          <a href={placeHref("tree", { ...place, path: names.slice(0, depth).join("/") })}>
            {name}
          </a>
          <span class="slash">/</span>
        </>
      ))}
      {page === "tree" || page === "blob" ? (
        <b>{names.at(-1)}</b>
      ) : (
        <a class="title" href={placeHref("blob", place)}>
          {names.at(-1)}
        </a>
      )}
    </nav>
  );
}
