// The files in reports/ were written by each runner from a small project, with paths and stacks trimmed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { ReportedTest } from "../src/evidence/reports/reported-test.ts";
import { readReport } from "../src/evidence/reports/read.ts";
import { StepResults } from "../src/evidence/step-results.ts";
import { Masker } from "@skein/runner/log/mask";

const FOLDER = join(import.meta.dirname, "reports");
const sample = (name: string) => readFileSync(join(FOLDER, name));

async function read(...chunks: (string | Uint8Array)[]) {
  const found: ReportedTest[] = [];
  const bytes = chunks.map((chunk) => Buffer.from(chunk));
  const fault = await readReport(bytes, (each) => found.push(each)).catch(
    (error: Error) => error.message,
  );
  return { found, fault };
}

const VITEST = [
  "passed sum > adds",
  "failed sum > carries",
  "skipped sum > overflows",
  "passed sum > doubles 1",
  "passed sum > doubles 2",
  "passed naïve #1 <tag>",
];
const NODE = [
  "passed sum > adds",
  "failed sum > carries",
  "skipped sum > overflows",
  "skipped sum > divides",
  "passed naïve #1 <tag>",
  "passed parent > child",
];
const inFile = VITEST.map((line) => line.replace(" ", " sum.test.js > "));

test.each([
  ["vitest.xml", VITEST, /^AssertionError: expected 10 to be 11/],
  ["vitest.tap", inFile, /^expected 10 to be 11/],
  ["vitest-flat.tap", inFile, /^expected 10 to be 11/],
  ["node.xml", NODE, /^Error.*10 == 11/],
  ["node20.xml", NODE.map((line) => line.replace(/\w+ > /, "")), /10 == 11/],
  ["node.tap", [...NODE, "failed parent"], /^10 == 11/],
  [
    "pytest.xml",
    [
      "passed test_adds",
      "failed test_carries",
      "skipped test_overflows",
      "passed test_doubles[1]",
      "passed test_doubles[a b]",
      "failed test_setup",
      "failed test_both",
    ],
    /^assert \(9 \+ 1\) == 11/,
  ],
  [
    "maven.xml",
    ["skipped overflows", "passed adds", "failed carries", "failed crashes", "passed wobbles"],
    /^java.lang.AssertionError: expected:<11> but was:<10>/,
  ],
])("%s is read as its runner meant it", async (name, results, message) => {
  const { found, fault } = await read(sample(name));
  expect(fault).toBeUndefined();
  expect(found.map(({ status, title }) => `${status} ${title}`)).toEqual(results);
  expect(found.find(({ status }) => status === "failed")?.message).toMatch(message);
  expect(found.find(({ title }) => title.endsWith("carries"))?.durationMs).toBeGreaterThan(0);
  expect(found.filter(({ wasRetried }) => wasRetried).length).toBe(name === "maven.xml" ? 1 : 0);
});

test("a report reads the same however it is cut, encoded or ended", async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...readdirSync(FOLDER)),
    fc.nat(3000),
    fc.constantFrom("utf8", "utf16le"),
    async (name, at, encoding) => {
      const text = String(sample(name));
      const bytes = Buffer.from(
        `\ufeff${name.endsWith("tap") ? text.replaceAll("\n", "\r\n") : text}`,
        encoding,
      );
      expect(await read(bytes.subarray(0, at), bytes.subarray(at))).toEqual(await read(text));
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 150 });
});

test("a report that breaks off is a fault, and never invents a result", async () => {
  const property = fc.asyncProperty(
    fc.constantFrom("vitest.xml", "maven.xml", "pytest.xml"),
    fc.double({ min: 0, max: 0.98, noNaN: true }),
    async (name, share) => {
      const whole = sample(name);
      const { found, fault } = await read(whole.subarray(0, whole.length * share));
      expect(fault).toBeDefined();
      expect(found).toEqual((await read(whole)).found.slice(0, found.length));
    },
  );
  await fc.assert(property, { seed: 8 });
});

test("a damaged report gives results that can be stored, or a fault that names its cause", async () => {
  const piece = fc.oneof(
    fc.constantFrom("&#0;", "&#x110000;", "<testcase>", "</testsuite>", "<![CDATA[", "<!DOCTYPE"),
    fc.constantFrom(' time="-1e999"', "\n    not ok\n", "\n  ---\n", "\n}\n", "\0"),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...readdirSync(FOLDER)),
    fc.array(fc.tuple(fc.nat(3000), fc.nat(20), piece), { minLength: 1, maxLength: 4 }),
    async (name, edits) => {
      let text = String(sample(name));
      for (const [at, cut, put] of edits)
        text = text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut);
      const results = new StepResults(new Masker([]), "/work");
      await readReport([Buffer.from(text)], results.add).catch((error) =>
        expect(String(error)).toMatch(/^Error: (line \d+: |its? )/),
      );
      for (const { path, title, message, durationMs = 0 } of results.tests) {
        expect(path + title + message).not.toContain("\0");
        expect(durationMs).toSatisfy((ms) => Number.isInteger(ms) && ms >= 0);
      }
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 1000 });
});

test.each([
  ["", "it is empty"],
  ['{"tests": 3}', "it is neither JUnit XML nor TAP"],
  ["<html></html>", "its root is <html>, where JUnit XML has <testsuites>"],
  ["1..3\nok 1\n", "it plans 3 tests, and has 1"],
  ["ok 1 - a\nBail out! no database\n", "Bail out! no database"],
])("%j says what is wrong", async (text, fault) => {
  expect((await read(text)).fault).toBe(fault);
});

test("colour codes do not hide a TAP result", async () => {
  const { found } = await read("\x1b[31mnot ok\x1b[0m 1 - a\n# wanted 2\n1..1\n");
  expect(found).toMatchObject([{ status: "failed", title: "a", message: "wanted 2" }]);
});

test("an explicit id and a long message are read, and what is kept is masked and printable", async () => {
  const message = `&#27;[31mtoken hunter22&#27;[0m ${"x".repeat(200_000)}`;
  const { found } = await read(
    `<testsuite><testcase name="as hunter22" file="/work/a.py" time="1,234.5"><properties><property name="id" value="T-1"/></properties><failure message="${message}`,
    `"/></testcase></testsuite>`,
  );
  const results = new StepResults(new Masker(["hunter22"]), "/work");
  found.forEach(results.add);
  expect(results.tests).toMatchObject([
    {
      id: "T-1",
      path: "a.py",
      title: "as ***",
      durationMs: 1_234_500,
      message: `token *** ${"x".repeat(7990)}…`,
    },
  ]);
});
