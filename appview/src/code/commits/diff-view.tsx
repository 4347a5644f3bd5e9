import { ChevronRight } from "lucide-static";
import type { VNode } from "preact";
import { type Budget, newBudget } from "../../highlight/highlighter.ts";
import { placeHref, withQuery } from "../../hrefs.ts";
import type { DiffFile, Hunk } from "../../repos/knot-answers.ts";
import type { RepoView } from "../../repos/lookup.ts";
import { Icon } from "../../web/icon.tsx";
import { counted, Tool } from "../parts.tsx";
import type { CodeRequest } from "../request.tsx";
import {
  fitsHunks,
  layOut,
  type Opening,
  parseOpenings,
  readLines,
  withOpening,
} from "./diff-context.ts";
import { noteOnEndings } from "./diff-endings.ts";
import { blockOf, lineCounts } from "./diff-rows.ts";
import { diffTable, type LineNotes } from "./diff-table.tsx";
import { markWords, newWordBudget } from "./diff-words.ts";

/** A Skein knot cuts a diff by itself. This holds for any knot. */
const MAX_SHOWN_LINES = 15_000;
const MAX_SHOWN_FILES = 1000;
const MAX_ADDED_CONTEXT = 10_000;

export type { LineNotes };

/** What a review adds to one file of a diff. */
export interface FileMark {
  /** It is folded, and counted. */
  isViewed: boolean;
  label?: string;
  control: VNode;
}

interface Diff {
  files: DiffFile[];
  /** The commit that the new side is from. A patch may have none. */
  head?: string;
  notes?: LineNotes;
  /** `id` is that of the file's element. */
  markOf?(file: DiffFile, id: string): FileMark;
  /** This file is not folded, even if it has been viewed. */
  askedPath?: string;
  /** The whole diff as text. */
  wholeHref: string;
}

/** A summary, a list of the files, and then each of them. */
export async function diffSection(
  request: CodeRequest,
  diff: Diff & { cut: boolean },
): Promise<VNode> {
  const shown = diff.files.slice(0, MAX_SHOWN_FILES);
  const marks = shown.flatMap((file, index) => diff.markOf?.(file, `file-${index + 1}`) ?? []);
  const openings = parseOpenings(request.query("more"));
  const panels = await filePanels(
    request,
    { ...diff, files: shown, marks, openings },
    newBudget(),
    "file",
  );
  const viewed = marks.filter(({ isViewed }) => isViewed).length;
  const isSplit = request.query("diff") === "split";
  const kept = { from: request.query("from"), more: request.query("more") };

  return <DiffSection {...{ diff, shown, panels, isSplit, kept, viewed }} />;
}

interface DiffSectionProps {
  diff: Diff & { cut: boolean };
  shown: DiffFile[];
  panels: VNode[];
  isSplit: boolean;
  /** The parameters that stay when the layout changes, such as the round that an interdiff starts from. */
  kept: Record<string, string>;
  viewed: number;
}

function DiffSection({ diff, shown, panels, isSplit, kept, viewed }: DiffSectionProps): VNode {
  const { files, wholeHref } = diff;
  const counts = files.map(lineCounts);
  const sum = (side: "added" | "deleted"): number =>
    counts.reduce((total, each) => total + each[side], 0);
  const layoutHref = (layout: string): string => withQuery("", { ...kept, diff: layout });
  return (
    <>
      <div class="code-bar">
        <h2 class="bar-title">
          {diff.cut && "Over "}
          {counted(files.length, "file")} changed
        </h2>
        <Counts added={sum("added")} deleted={sum("deleted")} />
        {viewed > 0 && <span class="meta">{viewed} viewed</span>}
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

/** More context is offered only with `openings`. */
export async function filePanels(
  request: CodeRequest,
  diff: Diff & { marks?: FileMark[]; openings?: Opening[] },
  budget: Budget,
  idPrefix: string,
): Promise<VNode[]> {
  const { files, head = "", wholeHref, notes, marks, openings } = diff;
  const { repo, query } = request;
  const isSplit = query("diff") === "split";
  const opened = Map.groupBy(head ? (openings ?? []) : [], ({ file }) => file);
  const sources = await Promise.all(
    files.map(({ name }, index) =>
      opened.has(index + 1) && name.new ? readLines(request.knot, head, name.new) : undefined,
    ),
  );
  const wordBudget = newWordBudget();
  const panels: VNode[] = [];
  let linesLeft = MAX_SHOWN_LINES;
  let contextLeft = MAX_ADDED_CONTEXT;
  for (const [index, file] of files.entries()) {
    const path = file.name.new || file.name.old;
    const id = `${idPrefix}-${index + 1}`;
    const size = sizeOf(file.text_fragments);
    const cut = file.cut || size > linesLeft;
    const hunks = cut ? [] : file.text_fragments;
    linesLeft -= sizeOf(hunks);

    const source = sources[index];
    const wider = source && fitsHunks(source, file) && layOut(hunks, source, opened.get(index + 1));
    const added = wider ? sizeOf(wider.parts.map(({ hunk }) => hunk)) - size : Infinity;
    const isOpened = wider && !cut && added <= contextLeft;
    if (isOpened) contextLeft -= added;
    const { parts, below } = isOpened ? wider : layOut(hunks);
    const blocks = [];
    for (const { hunk, above } of parts) {
      const block = await blockOf(request.context.highlighter, path, hunk, budget);
      markWords(block.lines, wordBudget);
      blocks.push({ ...block, above });
    }

    const lacksContext = opened.has(index + 1) && !isOpened;
    const openingHref =
      openings && head && file.name.old && file.name.new && !lacksContext
        ? (gap: number, lines: number): string =>
            withQuery("", {
              from: query("from"),
              diff: query("diff"),
              more: withOpening(openings, { file: index + 1, gap, lines }),
            })
        : undefined;
    const endings = noteOnEndings(file);
    const showsEndings = endings !== undefined;
    const table =
      blocks.length > 0 &&
      diffTable({ blocks, below, id, notes, path, isSplit, showsEndings, openingHref });
    const mark = marks?.[index];
    const isOpen =
      !mark?.isViewed || path === diff.askedPath || openings?.at(-1)?.file === index + 1;
    panels.push(
      <FilePanel
        {...{ repo, head, wholeHref, id, file, cut, table, endings, lacksContext, mark, isOpen }}
      />,
    );
  }
  return panels;
}

function sizeOf(hunks: Hunk[]): number {
  return hunks.reduce((total, hunk) => total + hunk.Lines.length, 0);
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

interface FilePanelProps {
  repo: RepoView;
  head: string;
  wholeHref: string;
  id: string;
  file: DiffFile;
  cut: boolean;
  table: VNode | false;
  endings: string | undefined;
  /** More context was asked for, and cannot be given. */
  lacksContext: boolean;
  mark: FileMark | undefined;
  isOpen: boolean;
}

function FilePanel(props: FilePanelProps): VNode {
  const { repo, head, wholeHref, id, file, cut, table, endings, lacksContext, mark, isOpen } =
    props;
  const { old: from, new: to } = file.name;
  const place = { repo, ref: head, path: to };
  const isPicture = head && file.is_binary && /\.(png|jpe?g|gif|webp|avif)$/i.test(to);
  return (
    <details class="panel fold" id={id} open={isOpen}>
      <summary class="line file-summary">
        <Icon svg={ChevronRight} />
        <code class="grow">{from && to && from !== to ? `${from} → ${to}` : to || from}</code>
        <span class="meta">{[noteOn(file), endings, mark?.label].filter(Boolean).join(" · ")}</span>
        <Counts {...lineCounts(file)} />
      </summary>
      {table}
      {isPicture && (
        <div class="media">
          <img src={placeHref("raw", place)} alt={to} loading="lazy" />
        </div>
      )}
      <div class="cut line wrap">
        <p class="grow">
          {lacksContext && "No more of this file can be shown here. "}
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
        {mark?.control}
      </div>
    </details>
  );
}
