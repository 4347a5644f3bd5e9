// More of a file's unchanged lines around its hunks. The address says which, so no script is needed.
import { splitLines } from "@skein/git/line-diff";
import { readBody } from "@skein/runtime/outbound/body";
import type { DiffFile, Hunk } from "../../repos/knot-answers.ts";
import type { KnotReader } from "../../repos/knot.ts";

export const CONTEXT_STEP = 20;
export const MAX_GAP_LINES = 3000;
const MAX_OPENED_GAPS = 50;
const MAX_OPENED_FILES = 10;
const MAX_FILE_BYTES = 1024 * 1024;
const GIT_CONTEXT_LINES = 3;

/** Asks for `lines` more at each side of a gap. Gap N lies above hunk N, and files count from 1. */
export interface Opening {
  file: number;
  gap: number;
  lines: number;
}

/** A run of unchanged lines that is left out. How many follow the last hunk may be unknown. */
export interface Gap {
  number: number;
  hidden?: number;
}

/** A file's hunks, each with the gap above it, and the gap after the last. */
export interface Layout {
  parts: { hunk: Hunk; above?: Gap }[];
  below?: Gap;
}

/** Reads the parameter `more`. Past a limit, the oldest openings close. */
export function parseOpenings(more: string): Opening[] {
  const all = [...more.matchAll(/(\d{1,4})-(\d{1,4})-(\d{1,4})/g)]
    .slice(-MAX_OPENED_GAPS)
    .map(([, file, gap, lines]) => ({
      file: Number(file),
      gap: Number(gap),
      lines: Math.min(Number(lines), MAX_GAP_LINES),
    }));
  const files = [...new Set(all.map(({ file }) => file).reverse())].slice(0, MAX_OPENED_FILES);
  return all.filter(({ file }) => files.includes(file));
}

/** Returns the parameter `more`, with one gap opened by `lines` more. */
export function withOpening(openings: Opening[], { file, gap, lines }: Opening): string {
  const old = openings.findLast((each) => each.file === file && each.gap === gap);
  const wider = { file, gap, lines: Math.min(MAX_GAP_LINES, lines + (old?.lines ?? 0)) };
  return [...openings.filter((each) => each !== old), wider]
    .slice(-MAX_OPENED_GAPS)
    .map((each) => `${each.file}-${each.gap}-${each.lines}`)
    .join(".");
}

/** Returns a file's lines with their endings, or nothing if it is too large or the knot fails. */
export async function readLines(
  knot: KnotReader,
  ref: string,
  path: string,
): Promise<string[] | undefined> {
  try {
    const response = await knot.download("sh.tangled.repo.blob", { ref, path, raw: true });
    return splitLines(String(await readBody(response, MAX_FILE_BYTES)));
  } catch {
    return undefined;
  }
}

/** Says whether the hunks are of this text. Those of an LFS file, say, are of its pointer. */
export function fitsHunks(source: string[], { text_fragments: hunks }: DiffFile): boolean {
  return hunks.every((hunk) =>
    hunk.Lines.filter(({ Op }) => Op !== 1).every(
      ({ Line }, index) => source[hunk.NewPosition - 1 + index] === Line,
    ),
  );
}

/** Widens hunks with lines of `source`, the file's new side, and joins those that then meet. */
export function layOut(hunks: Hunk[], source?: string[], openings: Opening[] = []): Layout {
  const parts: Layout["parts"] = [];
  const unchanged = (from: number, count: number): Hunk["Lines"] =>
    (source ?? []).slice(from - 1, from - 1 + count).map((Line) => ({ Op: 0, Line }));
  const asked = (gap: number): number =>
    (source && openings.findLast((each) => each.gap === gap)?.lines) ?? 0;
  const extendLast = (lines: Hunk["Lines"]): void => {
    const last = parts.at(-1);
    if (last && lines.length > 0)
      last.hunk = { ...last.hunk, Lines: last.hunk.Lines.concat(lines) };
  };

  let next = 1;
  for (const [number, hunk] of hunks.entries()) {
    const [oldCount, newCount] = [countWithout(hunk, 2), countWithout(hunk, 1)];
    // A side with no lines names the line before them.
    const oldStart = hunk.OldPosition + Number(oldCount === 0);
    const newStart = hunk.NewPosition + Number(newCount === 0);
    const size = Math.max(0, newStart - next);
    const after = number > 0 ? Math.min(size, asked(number)) : 0;
    const before = Math.min(size - after, asked(number));
    const hidden = size - after - before;
    extendLast(unchanged(next, after));
    const Lines = [...unchanged(newStart - before, before), ...hunk.Lines];
    const starts = before > 0 && { OldPosition: oldStart - before, NewPosition: newStart - before };
    if (after > 0 && hidden === 0) extendLast(Lines);
    else
      parts.push({
        hunk: starts ? { ...hunk, ...starts, Comment: "", Lines } : hunk,
        above: hidden > 0 ? { number, hidden } : undefined,
      });
    next = newStart + newCount;
  }

  const number = hunks.length;
  if (!source) {
    const tail = hunks.at(-1)?.Lines.slice(-GIT_CONTEXT_LINES) ?? [];
    const mayGoOn =
      tail.length > 0 && tail.every(({ Op, Line }) => Op === 0 && Line.endsWith("\n"));
    return { parts, below: mayGoOn ? { number } : undefined };
  }
  extendLast(unchanged(next, asked(number)));
  const hidden = source.length - (next - 1) - asked(number);
  return { parts, below: hidden > 0 ? { number, hidden } : undefined };
}

function countWithout({ Lines }: Hunk, op: number): number {
  return Lines.reduce((count, { Op }) => count + Number(Op !== op), 0);
}

/** Returns the opening that shows a line of the new side, unless a hunk has it. */
export function openingFor(file: number, hunks: Hunk[], line: number): Opening | undefined {
  let end = -Infinity;
  for (const [gap, hunk] of hunks.entries()) {
    const start = hunk.NewPosition;
    if (line < start) return { file, gap, lines: Math.min(line - end, start - line) };
    end = start + countWithout(hunk, 1) - 1;
    if (line <= end) return undefined;
  }
  return hunks.length > 0 ? { file, gap: hunks.length, lines: line - end } : undefined;
}
