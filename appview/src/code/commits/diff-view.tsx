import type { Defs } from "@skein/lexicons/types";
import { ChevronRight } from "lucide-static";
import type { VNode } from "preact";
import { type Budget, newBudget } from "../../highlight/highlighter.ts";
import { placeHref, withQuery } from "../../hrefs.ts";
import type { DiffFile } from "../../repos/knot-answers.ts";
import type { RepoView } from "../../repos/lookup.ts";
import { Icon } from "../../web/icon.tsx";
import { CodeCell } from "../files/lines.tsx";
import { counted, Tool } from "../parts.tsx";
import type { CodeRequest } from "../request.tsx";
import { blockOf, type DiffBlock, type DiffLine, lineCounts, sideBySide } from "./diff-rows.ts";

/** A Skein knot cuts a diff by itself. This holds for any knot. */
const MAX_SHOWN_LINES = 15_000;
const MAX_SHOWN_FILES = 1000;

type Line = Defs["dev.skein.pull.defs#line"];

/** What a review adds to a diff. */
export interface LineNotes {
  /** Where a line's number leads, if not to the line. */
  hrefOf(line: Line): string | undefined;
  under(line: Line): VNode[];
}

interface Diff {
  files: DiffFile[];
  /** The commit that the new side is from. A patch may have none. */
  head?: string;
  notes?: LineNotes;
  /** The whole diff as text. */
  wholeHref: string;
}

/** A summary, a list of the files, and then each of them. */
export async function diffSection(
  request: CodeRequest,
  diff: Diff & { cut: boolean },
): Promise<VNode> {
  const shown = diff.files.slice(0, MAX_SHOWN_FILES);
  const panels = await filePanels(request, { ...diff, files: shown }, newBudget(), "file");
  const isSplit = request.query("diff") === "split";
  const from = request.query("from");

  return <DiffSection {...{ diff, shown, panels, isSplit, from }} />;
}

interface DiffSectionProps {
  diff: Diff & { cut: boolean };
  shown: DiffFile[];
  panels: VNode[];
  isSplit: boolean;
  /** The round that an interdiff starts from, or empty. */
  from: string;
}

function DiffSection({ diff, shown, panels, isSplit, from }: DiffSectionProps): VNode {
  const { files, wholeHref } = diff;
  const counts = files.map(lineCounts);
  const sum = (side: "added" | "deleted"): number =>
    counts.reduce((total, each) => total + each[side], 0);
  // An interdiff keeps the round that it starts from.
  const layoutHref = (layout: string): string => withQuery("", { from, diff: layout });
  return (
    <>
      <div class="code-bar">
        <h2 class="bar-title">
          {diff.cut && "Over "}
          {counted(files.length, "file")} changed
        </h2>
        <Counts added={sum("added")} deleted={sum("deleted")} />
        <div class="code-tools">
          <Tool href={layoutHref("unified")} current={!isSplit}>
            Unified
          </Tool>
          <Tool href={layoutHref("split")} current={isSplit}>
            Split
          </Tool>
          <Tool href={wholeHref}>Raw</Tool>
        </div>
      </div>
      {shown.length > 1 && (
        <details class="panel fold" open={shown.length <= 12}>
          <summary class="line">
            <Icon svg={ChevronRight} /> Files
          </summary>
          <ul class="rows files">
            {shown.map((file, index) => (
              <li>
                <a class="grow clip plain-link" href={`#file-${index + 1}`}>
                  {file.name.new || file.name.old}
                </a>
                <Counts {...lineCounts(file)} />
              </li>
            ))}
          </ul>
        </details>
      )}
      {panels}
      {(diff.cut || files.length > shown.length) && (
        <p class="panel cut">
          More files changed than are shown. <a href={wholeHref}>See the whole diff</a>
        </p>
      )}
    </>
  );
}

export async function filePanels(
  request: CodeRequest,
  { files, head = "", wholeHref, notes }: Diff,
  budget: Budget,
  idPrefix: string,
): Promise<VNode[]> {
  const panels: VNode[] = [];
  let linesLeft = MAX_SHOWN_LINES;
  for (const file of files) {
    const path = file.name.new || file.name.old;
    const id = `${idPrefix}-${panels.length + 1}`;
    const size = file.text_fragments.reduce((total, hunk) => total + hunk.Lines.length, 0);
    const cut = file.cut || size > linesLeft;
    const blocks: DiffBlock[] = [];
    for (const hunk of cut ? [] : file.text_fragments) {
      blocks.push(await blockOf(request.context.highlighter, path, hunk, budget));
      linesLeft -= hunk.Lines.length;
    }
    const isSplit = request.query("diff") === "split";
    const table = blocks.length > 0 && diffTable({ blocks, id, notes, path, isSplit });
    const { repo } = request;
    panels.push(<FilePanel {...{ repo, head, wholeHref, id, file, cut, table }} />);
  }
  return panels;
}

function noteOn({ name, mode_change: mode }: DiffFile): string {
  if (!name.old) return "new";
  if (!name.new) return "deleted";
  return mode ? `${mode.old} → ${mode.new}` : "";
}

function Counts({ added, deleted }: { added: number; deleted: number }): VNode {
  return (
    <span class="counts">
      {added > 0 && <span class="plus">+{added.toLocaleString("en")}</span>}
      {deleted > 0 && <span class="minus">−{deleted.toLocaleString("en")}</span>}
    </span>
  );
}

interface Table {
  blocks: DiffBlock[];
  id: string;
  path: string;
  isSplit: boolean;
  notes?: LineNotes;
}

/** Not a component, so that `notes` has been asked about every line before the page renders. */
function diffTable({ blocks, id, path, isSplit, notes }: Table): VNode {
  // An unchanged line has two numbers, and goes by its new one.
  const named = ({ oldNumber = 0, newNumber }: DiffLine): Line =>
    newNumber ? { path, side: "new", number: newNumber } : { path, side: "old", number: oldNumber };
  const number = (line: DiffLine | undefined, side: "oldNumber" | "newNumber"): VNode => {
    const anchor = line?.[side] && `${id}-${side === "oldNumber" ? "L" : "R"}${line[side]}`;
    return (
      <td class={`number ${line?.kind ?? "absent"}`}>
        {line && anchor && (
          <a id={anchor} href={notes?.hrefOf(named(line)) ?? `#${anchor}`}>
            {line[side]}
          </a>
        )}
      </td>
    );
  };
  const notesRow = (...lines: (DiffLine | undefined)[]): VNode | undefined => {
    const found =
      notes && [...new Set(lines)].flatMap((line) => (line ? notes.under(named(line)) : []));
    if (!found?.length) return undefined;
    return (
      <tr>
        <td class="line-notes" colspan={isSplit ? 4 : 3}>
          <div class="stack">{found}</div>
        </td>
      </tr>
    );
  };
  const text = (line: DiffLine | undefined): VNode => (
    <CodeCell
      html={line?.html ?? ""}
      class={`${line?.kind ?? "absent"} ${line?.isBare ? "bare" : ""}`}
    />
  );
  return (
    <table class="code diff">
      <colgroup>
        {(isSplit ? [true, false, true, false] : [true, true, false]).map((isNumber) => (
          <col class={isNumber ? "numbers" : undefined} />
        ))}
      </colgroup>
      {blocks.map(({ heading, lines }) => (
        <tbody>
          <tr>
            <td class="hunk" colspan={isSplit ? 4 : 3}>
              {heading}
            </td>
          </tr>
          {isSplit
            ? sideBySide(lines).map(([left, right]) => [
                <tr>
                  {number(left, "oldNumber")}
                  {text(left)}
                  {number(right, "newNumber")}
                  {text(right)}
                </tr>,
                notesRow(left, right),
              ])
            : lines.map((line) => [
                <tr>
                  {number(line, "oldNumber")}
                  {number(line, "newNumber")}
                  {text(line)}
                </tr>,
                notesRow(line),
              ])}
        </tbody>
      ))}
    </table>
  );
}

interface FilePanelProps {
  repo: RepoView;
  head: string;
  wholeHref: string;
  id: string;
  file: DiffFile;
  cut: boolean;
  table: VNode | false;
}

function FilePanel({ repo, head, wholeHref, id, file, cut, table }: FilePanelProps): VNode {
  const { old: from, new: to } = file.name;
  const place = { repo, ref: head, path: to };
  const isPicture = head && file.is_binary && /\.(png|jpe?g|gif|webp|avif)$/i.test(to);
  return (
    <details class="panel fold" id={id} open>
      <summary class="line">
        <Icon svg={ChevronRight} />
        <code class="grow">{from && to && from !== to ? `${from} → ${to}` : to || from}</code>
        <span class="meta">{noteOn(file)}</span>
        <Counts {...lineCounts(file)} />
      </summary>
      {table}
      {isPicture && (
        <div class="media">
          <img src={placeHref("raw", place)} alt={to} loading="lazy" />
        </div>
      )}
      <p class="cut">
        {cut && (
          <>
            This change is too large to show. <a href={wholeHref}>See the whole diff</a>
            {to && head && " · "}
          </>
        )}
        {!cut && !table && (file.is_binary ? "This file is not text. " : "No lines changed. ")}
        {to && head && <a href={placeHref("blob", place)}>View the file</a>}
        {!to && !cut && "It is gone after this change."}
      </p>
    </details>
  );
}
