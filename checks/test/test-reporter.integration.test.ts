import { spawnSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ALLOWED_SKIPS } from "../src/allowed-skips.ts";

const ROOT = join(import.meta.dirname, "../..");
const CONFIG = `
import { testReporter } from ${JSON.stringify(join(ROOT, "checks/src/test-reporter.ts"))};
const allowed = [
  { file: "a.test.js", name: "needs a mill", reason: "There is none." },
  { file: "b.test.js", reason: "It is another file." },
];
export default { test: { globals: true, reporters: [testReporter(allowed)] } };`;

/** Runs a real vitest on one file, whose first test passes. */
async function runTests(source: string, ...args: string[]) {
  const dir = await mkdtemp(join(tmpdir(), "skein-skips-"));
  onTestFinished(() => rm(dir, { recursive: true }));
  await writeFile(join(dir, "vitest.config.mjs"), CONFIG);
  await writeFile(join(dir, "a.test.js"), `test("adds", () => {});\n${source}`);
  const { status, stdout, stderr } = spawnSync(
    join(ROOT, "node_modules/.bin/vitest"),
    ["run", ...args],
    { cwd: dir, encoding: "utf8" },
  );
  return { code: status, output: stderr, totals: stdout.trimEnd().split("\n").at(-1) };
}

test("a listed skip is counted, and the run passes", async () => {
  expect(
    await runTests(`describe.skip("what needs a mill", () => test("grinds", () => {}));`),
  ).toMatchObject({
    code: 0,
    totals: "1 passed, 0 failed, 1 skipped",
  });
});

test("any other skip fails the run, by name", async () => {
  const source = `
    test.skipIf(true)("spins", () => {});
    test.todo("weaves");
    test("dyes", ({ skip }) => skip());
    describe.skip("wool", () => test("cards", () => {}));`;
  const { code, totals, output } = await runTests(source);
  expect({ code, totals }).toEqual({ code: 1, totals: "1 passed, 4 failed, 0 skipped" });
  expect(output.match(/(?<=a\.test\.js > ).*/g)).toEqual([
    "spins",
    "weaves",
    "dyes",
    "wool > cards",
  ]);
});

test.for([["-t", "adds"], ["a.test.js:1"]])(
  "what the filter %s leaves out does not fail the run",
  async (args) => {
    expect(await runTests(`test("spins", () => {});`, ...args)).toMatchObject({
      code: 0,
      totals: "1 passed, 0 failed, 1 skipped",
    });
  },
);

test("a skip that a filter selects still fails the run", async () => {
  const source = `describe("wool", () => { test("dyes", () => {}); test.skip("spins", () => {}); });`;
  expect(await runTests(source, "-t", "wool > (dyes|spins)")).toMatchObject({
    code: 1,
    totals: "1 passed, 1 failed, 1 skipped",
  });
});

test("a suite whose set-up fails is one failure", async () => {
  const source = `describe("wool", () => { beforeAll(() => Promise.reject(new Error("no"))); test("spins", () => {}); });`;
  expect(await runTests(source)).toMatchObject({
    code: 1,
    totals: "1 passed, 1 failed, 1 skipped",
  });
});

test("each listed file exists, and has a test that may be skipped", async () => {
  for (const { file } of ALLOWED_SKIPS)
    expect(await readFile(join(ROOT, file), "utf8"), file).toContain(".skipIf(");
});
