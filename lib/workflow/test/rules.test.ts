import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileWorkflows } from "../src/compile.ts";
import { nextDue } from "../src/cron.ts";
import { manifestSchema } from "../src/manifest.ts";

const STEPS = "\nsteps:\n  - command: x\n";
const compileOne = (contents, trigger = {}) =>
  compileWorkflows([{ name: "a.yml", contents }], {
    kind: "push",
    ref: "refs/heads/main",
    ...trigger,
  })[0];

test.each([
  ["{ event: manual }", {}, "no rule has `event: push`"],
  ["{ event: push, branch: dev }", {}, "no `branch` pattern matches `main`"],
  [
    "{ event: push, branch: main, paths: '**/*.go' }",
    { changedFiles: ["a.md"] },
    "no changed file matches `paths`",
  ],
  [
    "{ event: push, branch: main, paths: '**/*.go' }",
    { changedFiles: ["a.md", "b.go"] },
    undefined,
  ],
  ["{ event: push, branch: main, paths: ./docs/ }", { changedFiles: ["docs/a/.b"] }, undefined],
  ["{ event: push, branch: main }", { kind: "schedule" }, "no rule has a `schedule` with a `cron`"],
  ["{ event: schedule, cron: '@daily' }", { kind: "schedule" }, undefined],
])("the rule %s with %j", (rule, trigger, reason) => {
  expect(compileOne(`when: [${rule}]${STEPS}`, trigger)).toMatchObject({
    runs: !reason,
    skipReason: reason,
  });
});

test.each([
  [`timeout: 30${STEPS}`, 1, "with its unit"],
  [`when:\n  - event: schedule\n    cron: "* * * * * *"${STEPS}`, 3, "is not cron"],
  [`when:\n  - event: schedule\n    cron: "0 0 31 2 *"${STEPS}`, 3, "never comes"],
  [`\`\`\`yaml${STEPS}\`\`\`\n`, 1, "code fence"],
  [`engine:\u00a0nixery${STEPS}`, 1, "no-break"],
  ["steps:\n\u00a0\u00a0- command: x", 2, "no-break"],
])("%j is refused with its line and cause", (contents, line, cause) => {
  expect(compileOne(contents).errors[0]).toEqual({ line, message: expect.stringContaining(cause) });
});

test("a script may hold a fence or a no-break space", () => {
  expect(
    compileOne("steps:\n  - command: |\n      ```\n      a:\u00a0b\n").manifest.steps[0].command,
  ).toBe("```\na:\u00a0b\n");
});

test("a schedule is in UTC", () => {
  expect(nextDue("30 3 * * MON", new Date("2026-03-29T12:00Z"))).toEqual(
    new Date("2026-03-30T03:30Z"),
  );
});

test("the published schema is what `skein ci schema` prints", () => {
  expect(
    JSON.parse(
      readFileSync(new URL("../../../docs/workflow.schema.json", import.meta.url), "utf8"),
    ),
  ).toEqual(manifestSchema);
});
