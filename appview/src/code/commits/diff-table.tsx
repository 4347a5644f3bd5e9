import type { Defs } from "@skein/lexicons/types";
import type { VNode } from "preact";
import { CodeCell } from "../files/lines.tsx";
import { counted } from "../parts.tsx";
import { CONTEXT_STEP, type Gap, MAX_GAP_LINES } from "./diff-context.ts";
import { type DiffBlock, type DiffLine, sideBySide } from "./diff-rows.ts";

type Line = Defs["dev.skein.pull.defs#line"];

/** What a review adds to a diff. */
export interface LineNotes {
  /** Where a line's number leads, if not to the line. */
  hrefOf(line: Line): string | undefined;
  under(line: Line, text?: string): VNode[];
}

interface Table {
  blocks: (DiffBlock & { above?: Gap })[];
  below?: Gap;
  id: string;
  path: string;
  isSplit: boolean;
  /** Each changed line says how it ends. */
  showsEndings: boolean;
  notes?: LineNotes;
  /** The address that shows more of a gap. Without it, none is offered. */
  openingHref?(gap: number, lines: number): string;
}

/** Not a component, so that `notes` has been asked about every line before the page renders. */
export function diffTable(table: Table): VNode {
  const { blocks, below, id, path, isSplit, showsEndings, notes, openingHref } = table;
  const columns = isSplit ? 4 : 3;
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
      notes &&
      [...new Set(lines)].flatMap((line) => (line ? notes.under(named(line), line.text) : []));
    if (!found?.length) return undefined;
    return (
      <tr>
        <td class="line-notes" colspan={columns}>
          <div class="stack">{found}</div>
        </td>
      </tr>
    );
  };
  const text = (line: DiffLine | undefined): VNode => {
    const ending = showsEndings && line?.kind !== "context" && line?.ending?.toLowerCase();
    const end = line?.isBare ? "bare" : ending || "";
    return <CodeCell html={line?.html ?? ""} class={`${line?.kind ?? "absent"} ${end}`} />;
  };
  // Each link leads to the line next to its gap, which then stays in view.
  const headingRow = (heading: string, gap: Gap | undefined, near?: DiffLine): VNode => {
    const anchor = near?.newNumber ? `#${id}-R${near.newNumber}` : `#${id}`;
    const sides = gap?.number === 0 || gap === below ? 1 : 2;
    return (
      <tr>
        <td class="hunk" colspan={columns}>
          {gap && openingHref && (
            <GapLinks
              hidden={gap.hidden}
              step={sides * CONTEXT_STEP}
              hrefOf={(lines) => openingHref(gap.number, lines) + anchor}
            />
          )}
          {heading}
        </td>
      </tr>
    );
  };
  return (
    <table class="code diff">
      <colgroup>
        {(isSplit ? [true, false, true, false] : [true, true, false]).map((isNumber) => (
          <col class={isNumber ? "numbers" : undefined} />
        ))}
      </colgroup>
      {blocks.map(({ heading, lines, above }) => (
        <tbody>
          {headingRow(heading, above, lines[0])}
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
      {below && openingHref && <tbody>{headingRow("", below, blocks.at(-1)?.lines.at(-1))}</tbody>}
    </table>
  );
}

interface GapLinksProps {
  hidden: number | undefined;
  /** How many lines one step shows. */
  step: number;
  hrefOf(lines: number): string;
}

function GapLinks({ hidden, step, hrefOf }: GapLinksProps): VNode {
  return (
    <span class="gap-links">
      {(hidden === undefined || hidden > step) && (
        <a href={hrefOf(CONTEXT_STEP)} rel="nofollow">
          Show more
        </a>
      )}
      {hidden !== undefined && hidden <= MAX_GAP_LINES && (
        <a href={hrefOf(MAX_GAP_LINES)} rel="nofollow">
          Show {counted(hidden, "line")}
        </a>
      )}
    </span>
  );
}
