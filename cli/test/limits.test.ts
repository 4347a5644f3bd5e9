import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readLimited } from "../src/terminal/files.ts";

test("a flag reads a file of 16 MiB, and no more", async () => {
  const dir = await mkdtemp(join(tmpdir(), "skein-limits-"));
  onTestFinished(() => rm(dir, { recursive: true }));
  const path = join(dir, "body");
  await writeFile(path, Buffer.alloc(16 * 2 ** 20));
  expect((await readLimited(path)).length).toBe(16 * 2 ** 20);
  await writeFile(path, "x", { flag: "a" });
  await expect(readLimited(path)).rejects.toThrow("larger than 16 MiB");
});
