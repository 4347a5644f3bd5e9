import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ensureImage } from "@skein/runner/executors/docker/image";
import type { ReportedTest } from "../src/evidence/reports/reported-test.ts";
import { readReport } from "../src/evidence/reports/read.ts";
import { StepResults } from "../src/evidence/step-results.ts";
import { fetchLfsFiles } from "../src/run/lfs.ts";
import { readProgress } from "@skein/runner/progress";
import { Masker } from "@skein/runner/log/mask";

const MIB = 2 ** 20;
const x = (count: number) => "x".repeat(count);

/** In the pieces that a stream would bring. */
function read(text: string) {
  const bytes = Buffer.from(text);
  const pieces = Array.from({ length: Math.ceil(bytes.length / MIB) }, (_, n) =>
    bytes.subarray(n * MIB, (n + 1) * MIB),
  );
  return readReport(pieces, () => undefined);
}

function readCheckpoint(size: number) {
  const workspace = { read: () => [{ size, bytes: [Buffer.alloc(size)] }] };
  return readProgress(workspace as never, 1, new AbortController().signal);
}

const nested = (depth: number) => read("<testsuite>".repeat(depth) + "</testsuite>".repeat(depth));

test.each<[string, number, number, (size: number) => Promise<unknown>, string]>([
  ["nesting", 100, 101, nested, "100 deep"],
  [
    "a TAP line",
    8 * MIB,
    9 * MIB,
    (n) => read(`${"# ".padEnd(n, "x")}\n1..0\n`),
    "8 Mi characters",
  ],
  ["an attribute", 8 * MIB, 10 * MIB, (n) => read(`<testsuite a="${x(n)}"/>`), "8 Mi characters"],
  ["a checkpoint", 16 * MIB, 16 * MIB + 1, readCheckpoint, "16 MiB"],
])("%s of %i is read, and of %i is refused by name", async (_, at, past, attempt, named) => {
  await attempt(at);
  await expect(attempt(past)).rejects.toThrow(named);
});

function gather(count: number, fields: Partial<ReportedTest>) {
  const results = new StepResults(new Masker([]), "/work");
  for (let n = 0; n < count; n++)
    results.add({ path: "", title: "a", status: "failed", ...fields });
  return results;
}

test.each([
  ["tests", 250_000, {}, "250000 processes"],
  ["names", Math.ceil((64 * MIB) / 2000), { path: x(1000), title: x(1000) }, "64 MiB of names"],
  ["messages", Math.ceil((16 * MIB) / 8000), { message: x(8000) }, "16 MiB of messages"],
])("a step keeps only so many %s, and says so", (what, count, fields, named) => {
  const { tests, warnings } = gather(count + 1, fields);
  expect(tests.filter(({ message }) => what !== "messages" || message).length).toBe(count);
  expect(warnings).toEqual([expect.stringContaining(named)]);
});

test("a process's texts and a step's warnings are cut", () => {
  const results = gather(1, { path: x(1001), title: x(1000), message: x(8001) });
  expect(results.tests).toMatchObject([
    { path: `${x(1000)}…`, title: x(1000), message: `${x(8000)}…` },
  ]);
  for (let n = 0; n < 21; n++) results.warn(`${n}`);
  expect(results.warnings).toHaveLength(20);
});

test("an image's name of 256 characters is refused before any pull", async () => {
  const { signal } = new AbortController();
  await expect(ensureImage({} as never, x(256), async () => undefined, signal)).rejects.toThrow(
    "at most 255",
  );
});

test("LFS files past 20 GiB are refused before any download", async () => {
  const dir = await mkdtemp(join(tmpdir(), "skein-limits-"));
  onTestFinished(() => rm(dir, { recursive: true }));
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize ${20 * 2 ** 30 + 1}\n`;
  await writeFile(join(dir, "large"), pointer);
  execFileSync("sh", ["-c", "git init -q && git add large"], { cwd: dir });
  await writeFile(join(dir, ".gitattributes"), "large filter=lfs\n");
  await expect(fetchLfsFiles(dir, {} as never)).rejects.toThrow("20 GiB");
});
