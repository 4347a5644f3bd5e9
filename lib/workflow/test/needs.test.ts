import { expect, test } from "vitest";
import { summarize } from "../src/compile.ts";
import { STEPS, compileAll } from "./support.ts";

const needs = (names) => `needs: ${names}${STEPS}`;

test("a workflow waits for every variant of what it names, with or without the extension", () => {
  const { workflows } = summarize(
    compileAll({
      "deploy.yml": needs("[test, lint.yaml]"),
      "lint.yaml": STEPS,
      "test.yml": `matrix: { variables: { V: [1, 2] } }${STEPS}`,
    }),
  );
  expect(workflows[0].needs).toEqual(["lint.yaml", "test.yml (1)", "test.yml (2)"]);
});

test.each([
  [
    `when: { event: push, tag: "v*" }${STEPS}`,
    "does not run: it is only for tags, and `main` is a branch",
  ],
  ["steps: 3", "has errors"],
])("what needs %j is skipped with the reason, and so is what needs that", (contents, reason) => {
  const [, build, deploy] = compileAll({
    "test.yml": contents,
    "build.yml": needs("test.yml"),
    "deploy.yml": needs("build.yml"),
  });
  expect(build).toMatchObject({
    runs: false,
    skipReason: `it needs \`test.yml\`, which ${reason}`,
  });
  expect(deploy).toMatchObject({
    runs: false,
    skipReason: "it needs `build.yml`, which does not run",
  });
});

test.each([
  ["tset.yml", "did you mean `test.yml`?"],
  ["a.yml", "cannot name itself"],
  ["b.yml", "a.yml → b.yml → c.yml → a.yml"],
  ["", "`needs` is empty"],
])("`needs: %s` is an error that leaves the other files alone", (name, message) => {
  const workflows = compileAll({
    "a.yml": needs(name),
    "b.yml": needs("c"),
    "c.yml": needs("a"),
    "test.yml": STEPS,
  });
  expect(workflows[0].errors).toEqual([{ line: 1, message: expect.stringContaining(message) }]);
  expect(workflows.map(({ runs }) => runs)).toEqual([false, false, false, true]);
});

test("a schedule also starts what its workflow needs", () => {
  const workflows = compileAll(
    {
      "nightly.yml": `when: { event: schedule, cron: "@daily" }\n${needs("test")}`,
      "other.yml": STEPS,
      "test.yml": `when: { event: push, branch: main }${STEPS}`,
    },
    { kind: "schedule" },
  );
  expect(workflows.map(({ runs }) => runs)).toEqual([true, false, true]);
});
