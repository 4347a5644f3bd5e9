// The interdiff of a round that has no commits, because its patch did not apply.
import { matchItems, splitLines, writeDiff } from "@skein/git/line-diff";
import type { FileDiff } from "@skein/git/patch-parser";
import { filesOfPatch } from "./patch-files.ts";

const TIME_BUDGET_MS = 500;
const MAX_LINES = 100_000;
const PREAMBLE = "A round did not apply, so this compares the text of the two patches.\n\n";

/** Returns, for each file, a diff between what the two patches say of it. */
export function comparePatches(earlier: Buffer, later: Buffer): Buffer {
  const [before, after] = [linesByPath(earlier), linesByPath(later)];
  const deadline = performance.now() + TIME_BUDGET_MS;
  const diffs = [...new Set([...before.keys(), ...after.keys()])].sort().map((path) => {
    const [from = "", to = ""] = [before.get(path), after.get(path)];
    if (from === to) return "";
    const sides = [splitLines(from), splitLines(to)] as const;
    return writeDiff(path, ...sides, matchItems(...sides, deadline - performance.now()));
  });
  return Buffer.from(PREAMBLE + diffs.join(""));
}

/** Says whether an interdiff compares patches, and not files. */
export function isPatchComparison(interdiff: Buffer): boolean {
  return interdiff.toString("latin1", 0, PREAMBLE.length) === PREAMBLE;
}

function linesByPath(patch: Buffer): Map<string, string> {
  const limits = { fileLines: MAX_LINES, lines: MAX_LINES, bytes: Infinity };
  const texts = new Map<string, string>();
  for (const file of filesOfPatch(patch, limits)) {
    const path = file.newPath || file.oldPath;
    texts.set(path, (texts.get(path) ?? "") + describe(file));
  }
  return texts;
}

/** Line numbers are left out, since a rebase moves them all. */
function describe(file: FileDiff): string {
  const { oldPath, newPath, oldMode, newMode, newId, added, deleted } = file;
  const facts = [
    !oldPath && "new file",
    !newPath && "deleted file",
    file.moved && `${file.moved} from ${JSON.stringify(oldPath)}`,
    newPath && newMode > 0 && newMode !== oldMode && `mode ${newMode.toString(8)}`,
    file.isBinary && `binary ${newId}`,
    file.cut && `too large to compare: +${added} -${deleted} ${newId}`,
  ];
  const hunks = file.hunks.flatMap(({ lines }) => [
    "@@\n",
    ...lines.map(({ mark, text }) =>
      text.endsWith("\n") ? mark + text : `${mark}${text}\n\\ No newline at end of file\n`,
    ),
  ]);
  return [...facts.flatMap((fact) => (fact ? `${fact}\n` : [])), ...hunks].join("");
}
