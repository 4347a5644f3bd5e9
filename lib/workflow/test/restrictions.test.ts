import { expect, test } from "vitest";
import { isMistake } from "../src/compile.ts";
import { errorsOf, planFor, STEPS, compileOne } from "./support.ts";

const top = (text) => `${text}${STEPS}`;
const step = (text) => `steps: [{ command: x, ${text} }]`;
const rule = (text) => top(`when: { event: push, branch: main, ${text} }`);

test.each([
  [top("if: github.ref == 'main'"), "`when`"],
  [top("on: push"), "`when`"],
  [top("only: [main]"), "`when`"],
  [top("branches: [main]"), "`when`"],
  ...["wehn", "When", "whn", "when_"].map((key) => [top(`${key}: { event: manual }`), "`when`"]),
  ...["need", "neds", "Needs", "depends_on", "depends-on", "dependsOn", "requires", "after"].map(
    (key) => [top(`${key}: [b.yml]`), "`needs`"],
  ),
  [top("runs-on: gpu"), "`runs_on`"],
  [top("netwrok: false"), "`network`"],
  [top("engine: microvm\nif: false"), "`when`"],
  [top("engine: other\nif: false"), "`when`"],
  [step("if: failure()"), "`when`"],
  [step("wen: { branch: main }"), "`when`"],
  [step("branch: main"), "`when`"],
  [step("needs: b.yml"), "`needs` at the top"],
  [step("usr: app"), "`user`"],
  [step("when: failure"), "status: failure"],
  [step("when: {}"), "is empty"],
  [step("when: { branch: [] }"), "is empty"],
  [step("when: { branches: main }"), "`branch`"],
  [step("when: { status: failed }"), "success, failure, always"],
  [step("when: { event: tag }"), "`tag:`"],
  [rule("path: src/**"), "`paths`"],
  [rule("paths-ignore: docs/**"), "`!`"],
  [rule("branches-ignore: wip"), "`!`"],
  [rule("if: x"), "a rule has"],
  [rule("status: failure"), "`needs`"],
  [rule("types: merged"), "pull_request"],
  [top("matrix: { variables: { A: [1, 2] }, exlude: [{ A: 1 }] }"), "`exclude`"],
  [top("matrix: { variables: { A: [1, 2] }, exclude: [{ B: 1 }] }"), "unknown variable"],
  [top("services: { db: { image: redis, if: x } }"), "`when`"],
  [top("cache: { paths: a, if: x }"), "`when`"],
  [top("clone: { if: x }"), "`when`"],
  [top("reuse: { inputs: a, unless: x }"), "`when`"],
])("%j is an error that names %s", (contents, form) => {
  expect(errorsOf(contents)).toContain(form);
  expect(compileOne(contents).runs).toBe(false);
});

test.each([
  ...["name: Test", "env: { A: b }", "runs-on: ubuntu-latest", "caches: [node]"].map(top),
  step("label: Test"),
  top("services: { db: { image: redis, ready: } }"),
])("%j restricts nothing, and is only warned of", (text) => {
  expect(compileOne(text)).toMatchObject({ runs: true, warnings: [{ line: 1 }] });
});

test.each([
  ["branch: staging", true],
  ["paths: src/**", true],
  ["branch: main", false],
])("a schedule with `%s` says that it runs on the default branch: %s", (text, warns) => {
  const contents = top(`when: { event: schedule, cron: "@daily", ${text} }`);
  expect(compileOne(contents, { kind: "schedule" }).warnings.some(isMistake)).toBe(warns);
});

test.each([
  ['["src/**", "!**/*.md"]', ["src/a.md"], false],
  ['["src/**", "!**/*.md"]', ["src/a.md", "src/a.go"], true],
  ['["src/**", "!**/*.md", src/keep.md]', ["src/keep.md"], true],
  ['"!docs/"', ["docs/a/b.md"], false],
  ['"!docs/"', ["docs/a.md", "main.go"], true],
])("`paths: %s` with %j runs: %s", (paths, changedFiles, runs) => {
  expect(compileOne(rule(`paths: ${paths}`), { changedFiles }).runs).toBe(runs);
});

test("a `!` with no quotes, which YAML reads as a tag, is not dropped", () => {
  const contents = top("when:\n  event: push\n  branch: main\n  paths:\n    - !docs/**");
  expect(errorsOf(contents)).toMatch(/quote/);
});

test.each([
  ["", "opened reopened synchronize"],
  [", types: [closed, merged]", "closed merged"],
])("a pull request's rule%s runs for %s", (types, expected) => {
  const contents = top(`when: { event: pull_request, branch: main${types} }`);
  const actions = ["opened", "reopened", "synchronize", "closed", "merged"].filter(
    (action) => compileOne(contents, { kind: "pull_request", action }).runs,
  );
  expect(actions.join(" ")).toBe(expected);
});

test.each([
  ["{ status: failure }", {}, ["failure"]],
  ["{ status: always }", {}, ["success", "failure"]],
  ["{ status: always, branch: dev }", {}, []],
  ["[{ branch: dev }, { status: failure }]", {}, ["failure"]],
  ["{ branch: main }", {}, ["success"]],
  ["{ branch: main }", { kind: "pull_request" }, []],
  ["{ branch: main, event: pull_request }", { kind: "pull_request" }, ["success"]],
  ["{ branch: main }", { kind: "manual", ref: "refs/heads/dev" }, []],
  ['{ tag: "v*" }', {}, []],
  ['{ tag: "v*" }', { ref: "refs/tags/v1" }, ["success"]],
  ["{ paths: src/** }", { changedFiles: ["a.md"] }, []],
])("a step with `when: %s` and %j runs after %j", (when, trigger, runsAfter) => {
  const [planned] = planFor(step(`when: ${when}`), trigger).steps;
  expect(planned.runsAfter).toEqual(runsAfter);
  expect(planned.skipReason === undefined).toBe(runsAfter.length > 0);
});
