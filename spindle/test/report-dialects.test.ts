// The files in reports/ were written by each runner from a small project, with paths and stacks trimmed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Masker } from "@skein/runner/log/mask";
import { expect, test } from "vitest";
import { readReport } from "../src/evidence/reports/read.ts";
import { StepResults } from "../src/evidence/step-results.ts";

const sample = (name: string) => readFileSync(join(import.meta.dirname, "reports", name));

async function read(report: string | Uint8Array, secrets: string[] = []) {
  const results = new StepResults(new Masker(secrets), "/work");
  const fault = await readReport([Buffer.from(report)], results.add).catch(String);
  return { found: results.tests, fault };
}

/** For each title, the status of each test that has it, and what the first one's message holds. */
const EXPECTED: Record<string, Record<string, [string, RegExp?]>> = {
  "ctest.xml": {
    works: ["passed"],
    switched_off: ["skipped", /^Disabled$/],
    breaks: ["failed", /^expected 4 but got 5$/],
    skips: ["skipped", /no GPU/],
  },
  "gtest.xml": {
    "Sum > DISABLED_Off": ["skipped"],
    "Sum > Carries": ["failed", /Which is: 10.*second check/s],
    "Sum > Skips": ["skipped", /no GPU/],
  },
  "gotestsum.xml": {
    TestWobbles: ["flaky", /^g_test.go:7: first try fails/],
    TestCarries: ["failed", /^g_test.go:10: got 10/],
    TestSkips: ["skipped", /^g_test.go:11: no GPU/],
    TestAdds: ["passed"],
  },
  "go.jsonl": {
    TestMain: ["failed", /undefined: nope/],
    TestHangs: ["failed", /^panic: test timed out/],
    "TestTable/bad": ["failed", /^g_test.go:14: row is wrong/],
    "TestTable/naïve_case": ["passed"],
    TestSkips: ["skipped", /no GPU/],
  },
  "pytest-reruns.xml": {
    test_wobbles: ["flaky"],
    test_never: ["failed", /^assert \(9 \+ 1\) == 11/],
    test_both: ["failed", /body broke/],
    test_xfail: ["skipped", /^known bug$/],
    test_same: ["passed passed"],
    test_sub: ["failed", /1 != 0.*2 != 0/s],
    test_broken: ["failed", /No module named/],
  },
  "nextest.xml": {
    wobbles: ["flaky", /first try fails/],
    carries: ["failed", /left: 10.*printed/s],
  },
  "jest.xml": {
    "sum twin": ["failed passed", /Expected: 2/],
    "Test suite failed to run > broken.jest.js": ["failed", /Cannot find module/],
  },
  "mocha.tap": {
    "sum carries": ["failed", /10 !== 11/],
    "sum overflows": ["skipped"],
    "sum twin": ["failed passed", /falsy/],
  },
  "tape.tap": { "should be strictly equal": ["passed passed failed"] },
  "bats.tap": { adds: ["passed"], carries: ["failed", /printed/], skips: ["skipped", /no GPU/] },
  "node-hooks.tap": {
    "broken.node.js": ["failed", /Cannot find module/],
    "sum > inner": ["failed", /^hook broke/],
    "sum > empty": [""],
  },
};

test.each(Object.entries(EXPECTED))("%s says what its runner said", async (name, expected) => {
  const { found, fault } = await read(sample(name));
  expect(fault).toBeUndefined();
  for (const [title, [statuses, message = /^$/]] of Object.entries(expected)) {
    const tests = found.filter((each) => each.title === title);
    const said = tests.map(({ status, wasRetried }) => (wasRetried ? "flaky" : status));
    expect(said.join(" "), title).toBe(statuses);
    expect(tests[0]?.message ?? "", title).toMatch(message);
  }
});

test("tape's assertions are told apart by their test", async () => {
  const { found } = await read(sample("tape.tap"));
  expect(found.find(({ status }) => status === "failed")).toMatchObject({ path: "carries" });
});

const goEvents = (...actions: string[]) =>
  actions
    .map((each) => each.split(" "))
    .map(([Action, Test]) => `${JSON.stringify({ Action, Package: "p", Test })}\n`)
    .join("");

test.each([
  [["run TestA", "fail TestA", "fail", "run TestA", "pass TestA", "pass"], "passed", true],
  [["run TestA", "pass TestA", "run TestA", "fail TestA", "fail"], "failed", false],
  [["run TestA", "pass TestA", "run TestA", "pass TestA", "pass"], "passed", false],
  [["run TestA"], "unfinished", false],
])("Go's events %j are one test that is %s", async (actions, status, isFlaky) => {
  const { found, fault } = await read(`go: downloading a v1\n${goEvents(...actions)}`);
  expect(found.map((each) => [each.status, each.wasRetried ?? false])).toEqual([[status, isFlaky]]);
  expect(fault).toBe(status === "unfinished" ? "Error: it breaks off before its end" : undefined);
});

test("a long output keeps its end, and no cut shows a part of a secret", async () => {
  const output = `first\n${"hunter22 ".repeat(30_000)}\nlast words`;
  const { found } = await read(
    `<testsuite><testcase name="a"><failure/><system-out>${output}</system-out></testcase></testsuite>`,
    ["hunter22"],
  );
  expect(found[0].message).toMatch(/^first\n[* ]+\n…\n[* ]+\nlast words$/);
});

test("a suite that could not start is a failure", async () => {
  const { found } = await read('<testsuite name="db"><error message="no server"/></testsuite>');
  expect(found).toMatchObject([{ title: "db", status: "failed", message: "no server" }]);
});

test.each([
  ["Shift_JIS", [0x93, 0xfa], "日"],
  ["ISO-8859-15", [0xa4], "€"],
  ["UTF-16", [0xc3, 0xa9], "é"],
])("a report that says it is in %s is decoded", async (encoding, bytes, title) => {
  const start = `<?xml version="1.0" encoding="${encoding}"?><testsuite><testcase name="`;
  const report = Buffer.concat([start, bytes, '"/></testsuite>'].map((each) => Buffer.from(each)));
  expect((await read(report)).found).toMatchObject([{ title }]);
});
