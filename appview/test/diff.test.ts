import { matchItems, writeDiff } from "@skein/git/line-diff";
import { parsePatch } from "@skein/git/patch-parser";
import { expect, test } from "vitest";
import { layOut, parseOpenings, withOpening } from "../src/code/commits/diff-context.ts";
import { blockOf } from "../src/code/commits/diff-rows.ts";
import { markWords } from "../src/code/commits/diff-words.ts";
import { Highlighter } from "../src/highlight/highlighter.ts";

const highlighter = new Highlighter();
const ample = () => ({ ms: 60_000 });

async function marked(before: string, after: string, budget = ample()) {
  const Lines = [before, after].map((text, index) => ({ Op: index + 1, Line: `${text}\n` }));
  const hunk = { Comment: "", OldPosition: 1, NewPosition: 1, Lines };
  const { lines } = await blockOf(highlighter, "a.js", hunk, ample());
  const plain = lines.map(({ html }) => html);
  markWords(lines, budget);
  expect(lines.map(({ html }) => html.replace(/<\/?mark>/g, ""))).toEqual(plain);
  return lines.map(({ html }) =>
    html
      .replace(/<\/?span[^>]*>/g, "")
      .replaceAll("</mark><mark>", "")
      .replace(/<(\/?)mark>/g, (_, end) => (end ? "]" : "[")),
  );
}

test.for([
  ["let a = old(1);", "let a = fresh(1);", "let a = [old](1);", "let a = [fresh](1);"],
  [
    'f("<😀>", a)',
    'f("<😀>", b)',
    "f(&#34;&#60;😀&#62;&#34;, [a])",
    "f(&#34;&#60;😀&#62;&#34;, [b])",
  ],
  ["if (a < b)", "if (a > b)", "if (a [&#60;] b)", "if (a [&#62;] b)"],
  ["  return;", "\treturn;", "[  ]return;", "[\t]return;"],
  ["one thing", "quite another", "one thing", "quite another"],
] as const)("marks the words that turn %j into %j", async ([before, after, ...expected]) => {
  expect(await marked(before, after)).toEqual(expected);
});

test("marks nothing in a very long line, or once the page's time is spent", async () => {
  const long = "word ".repeat(200);
  expect((await marked(`${long}a`, `${long}b`)).join()).not.toContain("[");
  expect(await marked("x = a", "x = b", { ms: 0 })).toEqual(["x = a", "x = b"]);
});

test("on random diffs, each line of more context has its right numbers, and each line is shown or counted", async () => {
  let seed = 11;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  for (let run = 0; run < 100; run++) {
    const before = Array.from({ length: 20 + below(150) }, (_, index) => `${index}\n`);
    const after = before.flatMap((line, index) =>
      index !== run % 20 && below(30) ? line : [[], [`new ${line}`, `newer ${line}`]][below(2)]!,
    );
    const diff = writeDiff("a", before, after, matchItems(before, after, 10_000));
    const hunks = parsePatch(Buffer.from(diff))[0]!.hunks.map((hunk) => ({
      Comment: "",
      OldPosition: hunk.oldStart,
      NewPosition: hunk.newStart,
      Lines: hunk.lines.map(({ mark, text }) => ({ Op: " -+".indexOf(mark), Line: text })),
    }));
    const openings = Array.from({ length: 4 }, () => ({
      file: 1,
      gap: below(5),
      lines: below(30),
    }));
    const layout = layOut(hunks, after, openings);
    let next = 1;
    for (const { hunk, above } of layout.parts) {
      next += above?.hidden ?? 0;
      for (const { text, oldNumber, newNumber } of (await blockOf(highlighter, "a", hunk, ample()))
        .lines) {
        if (oldNumber) expect(before[oldNumber - 1]).toBe(`${text}\n`);
        if (newNumber) expect([newNumber, after[newNumber - 1]]).toEqual([next++, `${text}\n`]);
      }
    }
    expect(next - 1 + (layout.below?.hidden ?? 0)).toBe(after.length);
  }
});

test("an address opens the newest 10 files, and a gap grows up to its limit", () => {
  const many = Array.from({ length: 12 }, (_, index) => `${index + 1}-0-20`).join(".");
  expect(parseOpenings(many).map(({ file }) => file)).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  const openings = parseOpenings("1-0-20.junk.2-1-9999");
  expect(withOpening(openings, { file: 1, gap: 0, lines: 20 })).toBe("2-1-3000.1-0-40");
});
