import type { DiffFile, Hunk } from "../../repos/knot-answers.ts";
import type { Budget, Highlighter } from "../../highlight/highlighter.ts";
import { type Ending, endingOf } from "./diff-endings.ts";

const KINDS = ["context", "deleted", "added"] as const;

/** One line of a diff, highlighted, with its number on each side. */
export interface DiffLine {
  kind: (typeof KINDS)[number];
  oldNumber?: number;
  newNumber?: number;
  html: string;
  /** The line as it is in the file, without its ending. */
  text?: string;
  ending?: Ending;
  /** The file ends here with no newline. */
  isBare: boolean;
}

/** One hunk of a diff, ready to render. */
export interface DiffBlock {
  heading: string;
  lines: DiffLine[];
}

export function lineCounts(file: DiffFile): { added: number; deleted: number } {
  const lines = file.text_fragments.flatMap((hunk) => hunk.Lines);
  const count = (kind: DiffLine["kind"]): number =>
    lines.filter(({ Op }) => KINDS[Op] === kind).length;
  return { added: file.insertions ?? count("added"), deleted: file.deletions ?? count("deleted") };
}

/** Each side is highlighted as the text that it is, so that a changed quote colours only its side. */
export async function blockOf(
  highlighter: Highlighter,
  path: string,
  hunk: Hunk,
  budget: Budget,
): Promise<DiffBlock> {
  const side = (without: DiffLine["kind"]): Promise<string[]> => {
    const lines = hunk.Lines.filter(({ Op }) => KINDS[Op] !== without);
    return highlighter.lines(
      path,
      lines.map(({ Line }) => Line.replace(/\r?\n$/, "")),
      budget,
    );
  };
  const before = await side("added");
  const after = await side("deleted");
  let oldIndex = 0;
  let newIndex = 0;
  const lines = hunk.Lines.map(({ Op, Line }): DiffLine => {
    const kind = KINDS[Op] ?? "context";
    return {
      kind,
      html: (kind === "deleted" ? before[oldIndex] : after[newIndex]) ?? "",
      oldNumber: kind === "added" ? undefined : hunk.OldPosition + oldIndex++,
      newNumber: kind === "deleted" ? undefined : hunk.NewPosition + newIndex++,
      text: Line.replace(/\r?\n$/, ""),
      ending: endingOf(Line),
      isBare: !Line.endsWith("\n"),
    };
  });
  const range = `-${hunk.OldPosition},${oldIndex} +${hunk.NewPosition},${newIndex}`;
  return { heading: `@@ ${range} @@ ${hunk.Comment}`, lines };
}

/** Puts each run of deleted lines beside the added lines that follow it. */
export function sideBySide(lines: DiffLine[]): [DiffLine?, DiffLine?][] {
  const rows: [DiffLine?, DiffLine?][] = [];
  let nextFree = 0;
  for (const line of lines) {
    const waiting = rows[nextFree];
    if (line.kind === "deleted") rows.push([line, undefined]);
    else if (line.kind === "context") nextFree = rows.push([line, line]);
    else if (!waiting) nextFree = rows.push([undefined, line]);
    else {
      waiting[1] = line;
      nextFree += 1;
    }
  }
  return rows;
}
