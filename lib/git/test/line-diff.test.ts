import { execFileSync } from "node:child_process";
import { mkdtempDisposable, readFile, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { matchItems, splitLines, writeDiff } from "../src/line-diff.ts";

test("git applies the diffs of random texts, as hunks and as whole files", async () => {
  await using dir = await mkdtempDisposable(join(tmpdir(), "skein-line-diff-"));
  let seed = 7;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const line = () => ["a\n", "b\r\n", "\n", "-- \n", "é\n", `${below(99)}\n`][below(6)]!;
  const files = Array.from({ length: 200 }, (_, index) => {
    const lines = Array.from({ length: 1 + below(40) }, line);
    const edited = lines.flatMap((each) => (below(9) ? each : [[], [line(), line()]][below(2)]!));
    const [before = "", after = ""] = [lines, edited].map(
      (each) => each.join("") + (below(3) ? "" : "end"),
    );
    return { path: index % 3 ? `${index}.txt` : `"é" ${index}\t.txt`, before, after };
  });
  for (const { path, before } of files) await writeFile(join(dir.path, path), before);
  const diffs = files.map(({ path, before, after }, index) => {
    const sides = [splitLines(before), splitLines(after)] as const;
    return writeDiff(path, ...sides, index % 2 ? matchItems(...sides, 10_000) : undefined);
  });
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: dir.path, input: diffs.join("") });
  for (const { path, after } of files)
    expect(await readFile(join(dir.path, path), "utf8"), path).toBe(after);
});
