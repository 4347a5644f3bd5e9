import { compileWorkflows, type CompiledWorkflow } from "@skein/workflow/compile";
import { expect, test } from "vitest";
import { chooseAllowed, chooseNamed } from "../src/pipelines/choose.ts";

const FILES = {
  "test.yml": "when: [{ event: push, branch: '**' }]",
  "build.yml": "needs: [test]",
  "deploy.yml": "needs: [build.yml]\nwhen: [{ event: push, tag: 'v*' }]",
  "announce.yml": "needs: [deploy.yml]\nwhen: [{ event: manual }]",
};
const MAIN = "refs/heads/main";

const all = compileWorkflows(
  Object.entries(FILES).map(([name, text]) => ({
    name,
    contents: `${text}\nsteps: [{ command: x }]`,
  })),
  { kind: "manual", ref: MAIN },
);
const started = (chosen: CompiledWorkflow[]) =>
  chosen.flatMap(({ file, runs }) => (runs ? file : [])).sort();

test("a named workflow starts with all that it needs, whatever its rules", () => {
  expect(started(chooseNamed(all, ["deploy"]))).toEqual(["build.yml", "deploy.yml", "test.yml"]);
  expect(started(chooseNamed(all, ["test.yml"]))).toEqual(["test.yml"]);
});

test("with no name, a tag's deploy does not start, even as another's need", () => {
  const chosen = chooseAllowed(all, MAIN);
  expect(started(chosen)).toEqual(["build.yml", "test.yml"]);
  expect(chosen.find(({ file }) => file === "announce.yml")?.skipReason).toBe(
    "it needs `deploy.yml`, which does not run",
  );
});
