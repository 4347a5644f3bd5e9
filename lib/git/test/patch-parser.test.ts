import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { readDiff } from "../src/diffs.ts";
import { type FileDiff, parsePatch, PatchParser } from "../src/patch-parser.ts";
import { git } from "../src/run.ts";

const cwd = await mkdtemp(join(tmpdir(), "skein-patch-"));
await git(["init", "--bare"], { cwd });
afterAll(() => rm(cwd, { recursive: true }));

async function treeOf(name: string, text: string) {
  const id = (await git(["hash-object", "-w", "--stdin"], { cwd, input: text })).trim();
  return (await git(["mktree", "-z"], { cwd, input: `100644 blob ${id}\t${name}\0` })).trim();
}

function apply(before: string, { hunks }: FileDiff) {
  const lines = before.match(/[^\n]*\n|[^\n]+/g) ?? [];
  for (const { oldStart, oldCount, lines: changed } of hunks.toReversed()) {
    const kept = changed.filter(({ mark }) => mark !== "-").map(({ text }) => text);
    lines.splice(oldCount === 0 ? oldStart : oldStart - 1, oldCount, ...kept);
  }
  return lines.join("");
}

const joined = (pieces: string[], minLength: number, maxLength: number) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength, maxLength, size: "max" })
    .map((parts) => parts.join(""));

test("git's diff of any two texts, under any name, turns the one into the other", async () => {
  const name = joined(["a", " ", '"', "\\", "\t", "\n", "é", "文", " b", "-", "#"], 1, 5);
  const text = joined(
    [
      "a\n",
      "b\n",
      "\n",
      "\r\n",
      "-- a/x\n",
      "++ b/x\n",
      "@@ -1 +1 @@\n",
      "diff --git a/x b/x\n",
      "\\",
      "é",
    ],
    0,
    25,
  );
  await fc.assert(
    fc.asyncProperty(name, text, text, async (path, before, after) => {
      fc.pre(before !== after);
      const { files } = await readDiff(cwd, {
        base: await treeOf(path, before),
        head: await treeOf(path, after),
      });
      expect(files).toMatchObject([{ oldPath: path, newPath: path }]);
      expect(apply(before, files[0])).toBe(after);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a rename has both names, and a mode change both modes", () => {
  const patch =
    'diff --git a/a b "b/\\303\\251"\nold mode 100644\nnew mode 100755\nsimilarity index 100%\nrename from a b\nrename to "\\303\\251"\n';
  expect(parsePatch(Buffer.from(patch))).toMatchObject([
    { oldPath: "a b", newPath: "é", moved: "rename", oldMode: 0o100644, newMode: 0o100755 },
  ]);
});

test("a file past the limit is counted, and leaves room for the next", () => {
  const parser = new PatchParser({ fileLines: 2, lines: 3, bytes: 100 });
  const added = (name: string, count: number) => [
    `diff --git a/${name} b/${name}`,
    `@@ -0,0 +1,${count} @@`,
    ...Array(count).fill("+x"),
  ];
  for (const line of [...added("a", 5), ...added("b", 2), ...added("c", 2)]) parser.push(line);
  expect(parser.files.map((file) => [file.added, file.cut])).toEqual([
    [5, true],
    [2, false],
    [2, true],
  ]);
});
