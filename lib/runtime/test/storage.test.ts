import { mkdtempDisposable, readdir } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { FileStorage } from "../src/storage/files.ts";
import type { ByteRange } from "../src/storage/storage.ts";

test("objects are put whole or not at all, read by range, listed and deleted", async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), "skein-storage-"));
  const storage = await FileStorage.open(folder.path);
  const read = async (range?: ByteRange) => text((await storage.get("a/b/c", range))!);
  expect(await storage.put("a/b/c", [Buffer.from("hello "), Buffer.from("world")])).toBe(11);
  async function* broken() {
    yield Buffer.from("half");
    throw new Error("cut off");
  }
  await expect(storage.put("a/b/c", broken())).rejects.toThrow("cut off");
  expect(await readdir(join(folder.path, ".drafts"))).toEqual([]);
  const ranges = [undefined, { start: 6 }, { start: 1, end: 3 }, { start: 11 }];
  expect(await Promise.all(ranges.map(read))).toEqual(["hello world", "world", "ell", ""]);
  expect(await Array.fromAsync(storage.list("a/"))).toEqual([{ key: "a/b/c", size: 11 }]);

  await storage.delete("a/b/c");
  await storage.delete("a/b/c");
  expect(await storage.get("a/b/c")).toBeUndefined();
  await expect(storage.get("a/../../x")).rejects.toThrow("cannot be a storage key");
});
