import { stripVTControlCharacters } from "node:util";

const GAP = "  ";
const NARROWEST = 12;
const WIDE =
  /\p{Emoji_Presentation}|\uFE0F|[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\u{20000}-\u{3FFFD}]/u;

const graphemes = (text: string): string[] =>
  /^[ -~]*$/.test(text)
    ? text.split("")
    : Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

function widthOf(text: string): number {
  return graphemes(stripVTControlCharacters(text)).reduce(
    (sum, each) => sum + (WIDE.test(each) ? 2 : 1),
    0,
  );
}

/** The width of each column, with the widest cut down until the rows fit. */
export function fitColumns(rows: string[][], available: number): number[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce(
      (widest, row) => Math.max(widest, Math.min(available, widthOf(row[column] ?? ""))),
      0,
    ),
  );
  while (widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length) > available) {
    const widest = Math.max(...widths);
    if (widest <= NARROWEST) break;
    widths[widths.indexOf(widest)] = widest - 1;
  }
  return widths;
}

export function alignRow(row: string[], widths: number[]): string {
  return row
    .map((cell, column) => fit(cell, widths[column] ?? 0))
    .join(GAP)
    .trimEnd();
}

function fit(cell: string, width: number): string {
  if (widthOf(cell) <= width) return cell + " ".repeat(width - widthOf(cell));
  const kept = graphemes(stripVTControlCharacters(cell)).slice(0, width);
  while (kept.length > 0 && widthOf(kept.join("")) >= width) kept.pop();
  return fit(`${kept.join("")}…`, Math.max(width, 1));
}
