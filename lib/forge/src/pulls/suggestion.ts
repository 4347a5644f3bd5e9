// A suggestion is a fenced block in a line comment, which holds what should stand in the line's place.
import { matchItems, splitLines } from "@skein/git/line-diff";

const MATCH_TIMEOUT_MS = 500;

/** A comment's first suggestion, with the Markdown around it. */
export interface Suggestion {
  above: string;
  /** They have no endings. None means that the line is to be deleted. */
  lines: string[];
  below: string;
}

export function readSuggestion(body: string): Suggestion | undefined {
  const lines = body.split(/\r?\n/);
  for (let start = 0; start < lines.length; start++) {
    const [, fence, label] = /^(`{3,}(?!.*`)|~{3,})(.*)$/.exec(lines[start] ?? "") ?? [];
    if (!fence) continue;
    let end = start + 1;
    const closes = (line = ""): boolean => line.startsWith(fence) && /^[`~]+\s*$/.test(line);
    while (end < lines.length && !closes(lines[end])) end++;
    if (end < lines.length && label?.trim() === "suggestion")
      return {
        above: lines.slice(0, start).join("\n"),
        lines: lines.slice(start + 1, end),
        below: lines.slice(end + 1).join("\n"),
      };
    start = end;
  }
  return undefined;
}

/** Returns a block that suggests `line` as it is, for the reviewer to edit. */
export function suggestionBlock(line: string): string {
  const longest = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}suggestion\n${line}\n${fence}`;
}

/**
 * Puts `lines` in the place of line `number` of `reviewed`, wherever that line now is in `current`.
 * It returns the new text, or says that the suggestion is there already, or that the line has changed.
 */
export function placeSuggestion(
  reviewed: string,
  current: string,
  number: number,
  lines: string[],
): { text: string } | "applied" | "changed" {
  const [before, now] = [splitLines(reviewed), splitLines(current)];
  const at = number - 1;
  if (at >= before.length) return "changed";
  const wanted = replaceLine(before, at, lines);
  const kept = matchItems(before, now, MATCH_TIMEOUT_MS);
  const keptOfWanted = matchItems(wanted, now, MATCH_TIMEOUT_MS);
  if (!kept || !keptOfWanted) return "changed";

  const replaced = (place: number): { text: string } | "applied" => {
    const text = replaceLine(now, place, lines).join("");
    return text === current ? "applied" : { text };
  };
  // Where lines were only edited in place, a diff might still pair one with its twin.
  const edits = before.filter((line, index) => line !== now[index]).length;
  const isInPlace = before.length === now.length && edits === before.length - kept.size;
  if (isInPlace && now[at] === before[at]) return replaced(at);

  // A deleted line leaves nothing to find but its neighbours, side by side.
  const span = lines.length > 0 ? lines.map((_, index) => at + index) : [at - 1, at];
  const places = span.map((index) =>
    index < 0 ? -1 : index >= wanted.length ? now.length : keptOfWanted.get(index),
  );
  const isThere = places.every((place, index) => place === (places[0] ?? NaN) + index);
  const isNearer = wanted.length - 2 * keptOfWanted.size <= before.length - 2 * kept.size;
  if (isThere && isNearer) return "applied";
  const place = kept.get(at);
  if (isInPlace || place === undefined) return "changed";
  // Only its neighbours show that this is the same line, and not one with the same text.
  const isBeside = (step: number): boolean =>
    before[at + step] === undefined || kept.get(at + step) === place + step;
  return isBeside(-1) && isBeside(1) ? replaced(place) : "changed";
}

/** The new lines end as the old one did, and a file keeps its byte order mark and its lack of a last newline. */
function replaceLine(file: string[], at: number, lines: string[]): string[] {
  const endOf = (line = ""): string => /\r?\n$/.exec(line.slice(-2))?.[0] ?? "";
  const ending = endOf(file[at]) || endOf(file[at - 1]) || "\n";
  let text = file.toSpliced(at, 1, lines.map((line) => line + ending).join("")).join("");
  if (!endOf(file[at])) text = text.slice(0, text.length - endOf(text).length);
  const lostMark = file[0]?.startsWith("\uFEFF") && !text.startsWith("\uFEFF");
  return splitLines(lostMark ? `\uFEFF${text}` : text);
}
