import { SearchX } from "lucide-static";
import type { VNode } from "preact";
import { type PlacePage, refHref } from "../hrefs.ts";
import { KnotFault } from "../repos/knot.ts";
import { Empty } from "../web/panels.tsx";
import { shortRef } from "./parts.tsx";
import { PlaceFrame } from "./place/frame.tsx";
import type { CodePlace } from "./request.tsx";

const PAGE_OF_FAULT = new Map<string, PlacePage>([
  ["FileNotFound", "blob"],
  ["PathNotFound", "tree"],
]);

/** The picker keeps the path, so it can lead to a ref that lacks it. Nothing for any other fault. */
export function missingPathPage(place: CodePlace, fault: unknown): VNode | undefined {
  const { repo, ref, path } = place;
  if (!(fault instanceof KnotFault) || !ref || !path) return undefined;
  const page = PAGE_OF_FAULT.get(fault.tag);
  if (!page) return undefined;
  return (
    <PlaceFrame place={place} page={page} title={fault.title}>
      <Empty icon={SearchX} title={fault.title}>
        There is no {page === "blob" ? "file" : "file or folder"} <code>{path}</code> at{" "}
        <b>{shortRef(ref)}</b>.
        <br />
        <a href={refHref("tree", repo, ref)}>Browse the files at {shortRef(ref)}</a>
      </Empty>
    </PlaceFrame>
  );
}
