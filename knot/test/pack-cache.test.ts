import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { PackCache } from "../src/http/pack-cache.ts";

const dir = mkdtempSync(join(tmpdir(), "skein-packs-"));
afterAll(() => rmSync(dir, { recursive: true }));

function source(chunks: string[], { fails = false } = {}) {
  const made = {
    runs: 0,
    async *start() {
      made.runs += 1;
      for (const chunk of chunks) yield Buffer.from(chunk);
      if (fails) throw new Error("git failed");
    },
  };
  return made;
}

test("fetches share one run, together or later, and leave no file", async () => {
  const [cache, git] = [new PackCache(dir), source(["ab", "cd"])];
  const read = (key = "one") => text(cache.through(key, git.start));
  expect([...(await Promise.all([read(), read(), read()])), await read()]).toEqual(
    Array(4).fill("abcd"),
  );
  expect([git.runs, await read("other"), git.runs]).toEqual([1, "abcd", 2]);
  expect(readdirSync(dir)).toEqual([]);
});

test("a client that leaves does not cut the answer for the next", async () => {
  const [cache, git] = [new PackCache(dir), source(["ab", "cd", "ef"])];
  const first = cache.through("one", git.start);
  await first.next();
  await first.return(undefined);
  expect([await text(cache.through("one", git.start)), git.runs]).toEqual(["abcdef", 1]);
});

test.each([
  ["is too large", new PackCache(dir, 3)],
  ["cannot be written", new PackCache(join(dir, "absent"))],
])("an answer that %s arrives whole, and is not kept", async (_, cache) => {
  const git = source(["ab", "cd", "ef"]);
  const read = () => text(cache.through("one", git.start));
  expect([await Promise.all([read(), read()]), git.runs]).toEqual([["abcdef", "abcdef"], 2]);
});

test("a failure is not kept", async () => {
  const cache = new PackCache(dir);
  await expect(text(cache.through("one", source(["ab"], { fails: true }).start))).rejects.toThrow(
    "git failed",
  );
  expect(await text(cache.through("one", source(["cd"]).start))).toBe("cd");
});
