import type { VNode } from "preact";
import { placeHref, refHref } from "../../hrefs.ts";
import type { Blob } from "../../repos/knot-answers.ts";
import { Tool } from "../parts.tsx";
import type { CodeRequest, CodePlace } from "../request.tsx";

const MAX_SHOWN_LINES = 10_000;

/** A file's lines, ready to render. */
export interface Source {
  /** HTML for each line that is shown. */
  lines: string[];
  cut: boolean;
}

export async function sourceOf(
  { context, path }: CodeRequest,
  { content = "", cut }: Blob,
): Promise<Source> {
  const lines = content.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return {
    lines: await context.highlighter.lines(path, lines.slice(0, MAX_SHOWN_LINES)),
    cut: cut || lines.length > MAX_SHOWN_LINES,
  };
}

/** `html` comes from the highlighter, which has escaped it. */
export function CodeCell({ html, class: extra = "" }: { html: string; class?: string }): VNode {
  return <td class={`text ${extra}`} dangerouslySetInnerHTML={{ __html: html }} />;
}

export function LineNumber({
  number,
  href = `#L${number}`,
}: {
  number: number;
  href?: string;
}): VNode {
  return (
    <td class="number">
      <a href={href}>{number}</a>
    </td>
  );
}

export function SourceCut({ place, source }: { place: CodePlace; source: Source }): VNode | null {
  if (!source.cut) return null;
  return (
    <p class="cut">
      This file is too large to show in full. <a href={placeHref("raw", place)}>See all of it</a>
    </p>
  );
}

export function FileTools({
  place,
  current,
  hasLines = true,
}: {
  place: CodePlace;
  current: string;
  hasLines?: boolean;
}): VNode {
  const views = [
    ["File", "blob"],
    ...(hasLines ? ([["Blame", "blame"]] as const) : []),
    ["History", "history"],
    ["Raw", "raw"],
  ] as const;
  return (
    <>
      {views.map(([name, page]) => (
        <Tool href={placeHref(page, place)} current={page === current}>
          {name}
        </Tool>
      ))}
      <a hidden href={refHref("find", place.repo, place.ref)} data-key="t">
        Go to file
      </a>
    </>
  );
}

/** Without JavaScript the numbers are typed. With it, selecting lines fills them in. */
export function LineHistoryForm({
  place,
  start,
  end,
  max,
}: {
  place: CodePlace;
  start?: string;
  end?: string;
  max?: number;
}): VNode {
  return (
    <form class="line-range" action={placeHref("history", place)}>
      <label class="line">
        Lines <input type="number" name="start" value={start} min="1" max={max} required />
      </label>
      <label class="line">
        to <input type="number" name="end" value={end} min="1" max={max} />
      </label>
      <button class="button small">Show their history</button>
    </form>
  );
}
