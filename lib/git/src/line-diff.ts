// Compares texts that are in no repository, where starting git for each would cost too much.
import { diffArrays } from "diff";

const CONTEXT_LINES = 3;

/** Each line keeps its ending. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * Maps the index of each item that stays to its index in `after`, in order. It returns nothing if
 * the two differ too much to compare in `timeoutMs`.
 */
export function matchItems(
  before: string[],
  after: string[],
  timeoutMs: number,
): Map<number, number> | undefined {
  const changes = timeoutMs > 0 ? diffArrays(before, after, { timeout: timeoutMs }) : undefined;
  if (!changes) return undefined;
  const kept = new Map<number, number>();
  let [from, to] = [0, 0];
  for (const { added, removed, count } of changes) {
    if (added) to += count;
    else if (removed) from += count;
    else for (let left = count; left > 0; left--) kept.set(from++, to++);
  }
  return kept;
}

/**
 * Writes one file's diff as git does. `kept` is what `matchItems` gave. With nothing kept, it
 * replaces the whole file, and so applies to no other version of it.
 */
export function writeDiff(
  path: string,
  before: string[],
  after: string[],
  kept: Map<number, number> = new Map(),
): string {
  const rows: { mark: string; text: string; from: number; to: number }[] = [];
  let [from, to] = [0, 0];
  const ends: [number, number] = [before.length, after.length];
  for (const [nextFrom, nextTo] of [...kept, ends]) {
    for (; from < nextFrom; from++) rows.push({ mark: "-", text: before[from] ?? "", from, to });
    for (; to < nextTo; to++) rows.push({ mark: "+", text: after[to] ?? "", from, to });
    if (from < before.length)
      rows.push({ mark: " ", text: before[from] ?? "", from: from++, to: to++ });
  }
  const spans: { start: number; end: number }[] = [];
  for (const [at, { mark }] of rows.entries()) {
    if (mark === " ") continue;
    const [start, end] = [Math.max(0, at - CONTEXT_LINES), at + 1 + CONTEXT_LINES];
    const last = spans.at(-1);
    if (last && start <= last.end) last.end = end;
    else spans.push({ start, end });
  }
  if (spans.length === 0) return "";

  const hunks = spans.map(({ start, end }) => {
    const shown = rows.slice(start, end);
    const range = (first = 0, without: string): string => {
      const count = shown.filter(({ mark }) => mark !== without).length;
      return `${count > 0 ? first + 1 : first},${count}`;
    };
    const lines = shown.map(({ mark, text }) =>
      text.endsWith("\n") ? mark + text : `${mark}${text}\n\\ No newline at end of file\n`,
    );
    return `@@ -${range(shown[0]?.from, "+")} +${range(shown[0]?.to, "-")} @@\n${lines.join("")}`;
  });
  const [a, b] = [quote(`a/${path}`), quote(`b/${path}`)];
  return `diff --git ${a} ${b}\n--- ${a}\n+++ ${b}\n${hunks.join("")}`;
}

function quote(path: string): string {
  if (/^[\w./-]+$/.test(path)) return path;
  const escaped = Buffer.from(path)
    .toString("latin1")
    .replace(/[^\w ./-]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return `"${escaped}"`;
}
