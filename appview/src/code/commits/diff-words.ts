// Marks the words in which a changed line differs from the line that it replaces.
import { matchItems } from "@skein/git/line-diff";
import type { Budget } from "../../highlight/highlighter.ts";
import { type DiffLine, sideBySide } from "./diff-rows.ts";

const TIME_BUDGET_MS = 100;
const MAX_LINE_CHARS = 1000;
/** Where less than this stays, the line is another one, and marks would only be noise. */
const LEAST_KEPT_SHARE = 0.3;
const WORDS = /[\p{L}\p{M}\p{N}_]+|\s+|[^](?:\p{M}|\p{Emoji_Modifier}|\u200d[^])*/gu;

export function newWordBudget(): Budget {
  return { ms: TIME_BUDGET_MS };
}

/** Changes the `html` of the lines. */
export function markWords(lines: DiffLine[], budget: Budget): void {
  for (const [deleted, added] of sideBySide(lines)) {
    if (budget.ms <= 0) return;
    if (!deleted || !added || deleted === added) continue;
    const started = performance.now();
    markPair(deleted, added, budget.ms);
    budget.ms -= performance.now() - started;
  }
}

function markPair(deleted: DiffLine, added: DiffLine, timeoutMs: number): void {
  const texts = [deleted.text ?? "", added.text ?? ""];
  if (texts[0] === texts[1] || texts.some(({ length }) => length >= MAX_LINE_CHARS)) return;
  const [before = [], after = []] = texts.map((text): string[] => text.match(WORDS) ?? []);
  const kept = matchItems(before, after, timeoutMs);
  if (!kept) return;
  const weigh = (words: string[]): number => words.join("").replace(/\s/g, "").length;
  const shared = weigh(before.filter((_, index) => kept.has(index)));
  if (shared < LEAST_KEPT_SHARE * Math.min(weigh(before), weigh(after))) return;
  deleted.html = withMarks(deleted.html, changedUnits(before, new Set(kept.keys())));
  added.html = withMarks(added.html, changedUnits(after, new Set(kept.values())));
}

/** Says of each UTF-16 unit whether it is marked. A space between two changed words joins them. */
function changedUnits(words: string[], kept: Set<number>): boolean[] {
  const isChanged = (index: number): boolean => index in words && !kept.has(index);
  return words.flatMap((word, index) => {
    const joins = word === " " && isChanged(index - 1) && isChanged(index + 1);
    return Array<boolean>(word.length).fill(joins || isChanged(index));
  });
}

/** The highlighter's HTML has only spans, and numeric entities that stand for one unit each. */
function withMarks(html: string, changed: boolean[]): string {
  let at = 0;
  return html.replace(/<[^>]*>|([^<]+)/g, (tag, text: string | undefined) => {
    if (!text) return tag;
    let marked = "";
    let isOpen = false;
    for (const unit of text.match(/&#\d+;|[^]/g) ?? []) {
      const isMarked = changed[at++] ?? false;
      if (isMarked !== isOpen) marked += isMarked ? "<mark>" : "</mark>";
      isOpen = isMarked;
      marked += unit;
    }
    return isOpen ? `${marked}</mark>` : marked;
  });
}
