import { afterEach, expect, test, vi } from "vitest";
import { DIFF_LIMITS } from "../src/diffs.ts";
import { parsePatch } from "../src/patch-parser.ts";
import { gitBytes } from "../src/run.ts";
import { gitChunks } from "../src/stream.ts";

const MIB = 2 ** 20;
afterEach(() => void vi.useRealTimers());

test("one read gives 32 MiB, and no more", async () => {
  const echo = (bytes: number) => gitBytes(["stripspace"], { input: `${"x".repeat(bytes - 1)}\n` });
  expect((await echo(32 * MIB)).length).toBe(32 * MIB);
  await expect(echo(32 * MIB + 1)).rejects.toThrow(`larger than ${32 * MIB} bytes`);
});

test("a read is stopped after 20 seconds", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const reading = Array.fromAsync(gitChunks(["stripspace"], { input: "x".repeat(MIB) }));
  vi.advanceTimersByTime(20_000);
  await expect(reading).rejects.toThrow("more than 20 seconds");
});

test.each([
  [2048, false],
  [2049, true],
])("of a diff's %i KiB, a file is cut: %s", (count, cut) => {
  const patch = `diff --git a/a b/a\n@@ -0,0 +1,${count} @@\n${`+${"x".repeat(1023)}\n`.repeat(count)}`;
  expect(parsePatch(Buffer.from(patch), DIFF_LIMITS)).toMatchObject([{ cut, added: count }]);
});
