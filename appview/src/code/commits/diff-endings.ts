// A carriage return cannot be seen, so a diff says in words where endings differ.
import type { DiffFile } from "../../repos/knot-answers.ts";

export type Ending = "CRLF" | "LF";

export function endingOf(line: string): Ending | undefined {
  if (line.endsWith("\r\n")) return "CRLF";
  return line.endsWith("\n") ? "LF" : undefined;
}

/** Returns what a file's heading says of its endings, which is nothing if all its lines end alike. */
export function noteOnEndings({ text_fragments: hunks }: DiffFile): string | undefined {
  const [before, after] = [new Set<Ending>(), new Set<Ending>()];
  for (const { Lines } of hunks)
    for (const { Op, Line } of Lines) {
      const ending = endingOf(Line);
      if (ending && Op !== 2) before.add(ending);
      if (ending && Op !== 1) after.add(ending);
    }
  if (before.union(after).size < 2) return undefined;
  const name = (endings: Set<Ending>): string => (endings.size > 1 ? "mixed" : [...endings].join());
  const isChanged = before.size > 0 && after.size > 0 && name(before) !== name(after);
  return isChanged ? `line endings: ${name(before)} → ${name(after)}` : "mixed line endings";
}
