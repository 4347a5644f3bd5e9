import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { defineList, defineStream } from "../src/command/define.ts";
import { callTool } from "../src/mcp/tools.ts";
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

const lines = Array.from({ length: 200 }, (_, n) => ({ line: `${n} `.padEnd(989, "x") }));
const declared = {
  name: "lines",
  summary: "",
  input: {},
  output: { line: z.string() },
  run: () => lines,
};

test.each([
  [
    "list keeps its start",
    defineList({ ...declared, columns: {}, empty: "" }),
    { limit: 200 },
    lines.slice(0, 100),
  ],
  ["log keeps its end", defineStream({ ...declared, text: () => "" }), {}, lines.slice(100)],
])("in 100,000 characters of an MCP result, a %s", async (_, command, given, items) => {
  expect(await callTool(command, given, {} as never)).toEqual({ items, truncated: true });
});
