import { expect, test } from "vitest";
import { commitStatus } from "../src/ci/commit-status.ts";
import type { Pipeline } from "../src/ci/model.ts";
import { stepStatusAfter } from "../src/ci/step-status.ts";
import { describeTrigger } from "../src/ci/trigger.ts";
import {
  asReported,
  notPassed,
  pipelineStatus,
  reasonOf,
  type Status,
  statusOf,
} from "../src/ci/status.ts";
import { fileOfWorkflow, isMeant } from "../src/ci/workflow-names.ts";
import { inOrderOfNeeds } from "../src/ci/workflow-order.ts";

test.for<[Status[], string[], Status]>([
  [["success", "success"], [], "success"],
  [["success", "running", "failed"], [], "failed"],
  [["timeout", "skipped"], [], "timeout"],
  [["pending", "running", "cancelled"], [], "running"],
  [["cancelled", "skipped"], [], "cancelled"],
  [["success", "skipped"], [], "skipped"],
  [["unattached"], [], "unattached"],
  [["success"], ["a.yml"], "failed"],
  [["running"], ["a.yml"], "failed"],
  [[], ["a.yml"], "failed"],
  [[], [], "skipped"],
])("a pipeline of %j with the broken files %j is %s", ([statuses, broken, expected]) => {
  const workflows = statuses.map((status) => ({ status }));
  expect(pipelineStatus(workflows, broken)).toBe(expected);
});

const MAIN = "refs/heads/main";
const TAG = { ref: "refs/tags/v1" };
const PULL = { kind: "pull_request" };
const FORK = { ...PULL, isTrusted: false };
type More = Partial<Pipeline> & { attempt?: number; rerunKey?: string; isBroken?: boolean };
type Row = [pipeline: number, workflow: string, status: Status, more?: More];

// oxfmt-ignore
const COMMITS: [story: string, rows: Row[], ofCommit: Status | undefined, ofMain: Status | undefined][] = [
  ["nothing ran", [], undefined, undefined],
  ["a manual run of another workflow passes", [[1, "test", "failed"], [1, "lint", "success"], [2, "lint", "success"]], "failed", "failed"],
  ["a manual run of the failed workflow passes", [[1, "test", "failed"], [2, "test", "success"]], "success", "success"],
  ["a schedule fails later", [[1, "test", "success"], [2, "nightly", "failed"]], "failed", "failed"],
  ["a re-run passes", [[1, "test", "failed"], [1, "test", "success", { attempt: 2 }]], "success", "success"],
  ["a re-run waits", [[1, "test", "success"], [1, "test", "pending", { attempt: 2 }]], "pending", "pending"],
  ["a re-run is cancelled", [[1, "test", "success"], [1, "test", "cancelled", { attempt: 2 }]], "success", "success"],
  ["a failure's re-run is cancelled", [[1, "test", "failed"], [1, "test", "cancelled", { attempt: 2, rerunKey: "2" }]], "failed", "failed"],
  ["an older pipeline's re-run fails last", [[1, "test", "failed"], [2, "test", "success"], [1, "test", "failed", { attempt: 2, rerunKey: "3" }]], "failed", "failed"],
  ["a manual run passes after a re-run failed", [[1, "test", "failed", { attempt: 2, rerunKey: "2" }], [3, "test", "success"]], "success", "success"],
  ["a round fails, and passes on reopening", [[1, "test", "failed", PULL], [2, "test", "success", { ...PULL, pull: { type: "reopened" } }]], "failed", undefined],
  ["a later run is cancelled after a failure", [[1, "test", "failed"], [2, "test", "cancelled"]], "failed", "failed"],
  ["a later run is cancelled after a pass", [[1, "test", "success"], [2, "test", "cancelled"]], "success", "success"],
  ["the only run is superseded", [[1, "test", "cancelled"], [1, "lint", "success"]], "cancelled", "cancelled"],
  ["it is superseded on main, and passes for a tag", [[1, "test", "cancelled"], [2, "test", "success", TAG]], "success", "cancelled"],
  ["a release fails", [[1, "test", "success"], [2, "test", "failed", TAG]], "failed", "success"],
  ["a tag's run passes where the branch's failed", [[1, "test", "failed"], [2, "test", "success", TAG]], "failed", "failed"],
  ["only a tag's run passes", [[1, "test", "success", TAG]], "success", undefined],
  ["a pull request passes where the push failed", [[1, "test", "failed"], [2, "test", "success", PULL]], "failed", "failed"],
  ["a fork's branch named main passes", [[1, "test", "cancelled"], [2, "test", "success", FORK]], "cancelled", "cancelled"],
  ["the tests pass alone, and the deploy is still skipped", [[1, "test", "failed"], [1, "deploy", "skipped"], [2, "test", "success"]], "skipped", "skipped"],
  ["a file is broken", [[1, "test", "failed", { isBroken: true }], [2, "lint", "success"]], "failed", "failed"],
  ["a newer knot reads the broken file", [[1, "test", "failed", { isBroken: true }], [2, "test (a)", "success"]], "success", "success"],
  ["one variant fails", [[1, "test (a)", "failed"], [1, "test (b)", "success"]], "failed", "failed"],
  ["a spindle is attached later", [[1, "test", "unattached"], [2, "test", "success"]], "success", "success"],
];

test.for(COMMITS)("a commit's status when %s", ([, rows, ofCommit, ofMain]) => {
  const pipelines = [...Map.groupBy(rows, ([key]) => key)].map(([key, own]): Pipeline => {
    const sound = own.filter(([, , , more]) => !more?.isBroken).toReversed();
    const workflows = [...Map.groupBy(sound, ([, name]) => name)].map(([name, tries]) => {
      const attempts = tries.map(([, , status, more]) => ({
        status,
        number: more?.attempt ?? 1,
        rerunKey: more?.rerunKey,
      }));
      const { status } = attempts[0]!;
      return { name, status, attempts: status === "unattached" ? [] : attempts };
    });
    const broken = own.filter((row) => !sound.includes(row)).map(([, name]) => name);
    return {
      rkey: String(key),
      kind: "push",
      ref: MAIN,
      isTrusted: true,
      ...own[0]![3],
      workflows,
      broken,
    };
  });
  for (const given of [pipelines, pipelines.toReversed()]) {
    const found = [commitStatus(given), commitStatus(given, MAIN)];
    expect(found.map(({ pipeline, status }) => pipeline && status)).toEqual([ofCommit, ofMain]);
  }
});

test.for([
  [{ step_status: "start" }, "running"],
  [{ step_status: "start", skipped: true }, "skipped"],
  [{}, "success"],
  [{ exit_code: 0 }, "success"],
  [{ exit_code: 2 }, "failed"],
  [{ exit_code: 2, allowed: true }, "allowed"],
  [{ exit_code: -1, stopped: true }, "cancelled"],
  [{ exit_code: 0, service: "db" }, "stopped"],
  [{ exit_code: -1, stopped: true, service: "db" }, "stopped"],
  [{ exit_code: 1, service: "db" }, "failed"],
] as const)("a step whose log says %j is %s", ([fields, status]) => {
  const end = { kind: "control", content: "", time: "", step_id: 1, step_status: "end" } as const;
  expect(stepStatusAfter({ ...end, ...fields })).toBe(status);
});

test("a skip travels as a cancellation with a flag, and the flag changes no other status", () => {
  expect(asReported("skipped")).toEqual({ status: "cancelled", skipped: true });
  expect(statusOf(asReported("skipped"))).toBe("skipped");
  expect(statusOf(asReported("cancelled"))).toBe("cancelled");
  expect(statusOf({ status: "failed", skipped: true })).toBe("failed");
});

test("a workflow with no result has not passed", () => {
  const results = [
    { name: "a", status: "success" },
    { name: "b", status: "cancelled" },
  ];
  expect(notPassed(["a", "b", "c"], results)).toEqual(["b", "c"]);
});

test("a typed name means a file with all its variants, or one variant", () => {
  expect(fileOfWorkflow("a (old).yml (1, x)")).toBe("a (old).yml");
  const typed = ["test", "test.yml", "test.yml (20)", "test.yml (22)", "tes"];
  expect(typed.filter((name) => isMeant("test.yml (20)", name))).toEqual(typed.slice(0, 3));
});

test("a reason does not repeat its status", () => {
  expect(["skipped: it needs a", "User canceled the workflow", "oom killed"].map(reasonOf)).toEqual(
    ["it needs a", "a maintainer stopped it", "oom killed"],
  );
});

test("workflows come after what they need, and a cycle loses none", () => {
  const ordered = inOrderOfNeeds([
    { name: "a.yml", needs: ["a.yml"] },
    { name: "build.yml", needs: ["test.yml"] },
    { name: "deploy.yml", needs: ["build.yml"] },
    { name: "test.yml (1)" },
    { name: "test.yml (2)", needs: ["absent.yml"] },
  ]);
  expect(ordered.map(({ name }) => name)).toEqual([
    "test.yml (1)",
    "test.yml (2)",
    "build.yml",
    "deploy.yml",
    "a.yml",
  ]);
});

test.for([
  [{ kind: "schedule" }, "schedule"],
  [{ kind: "pull_request" }, "pull request"],
  [{ kind: "pull_request", pull: { type: "opened" } }, "pull request opened"],
  [{ kind: "pull_request", pull: { number: 3, type: "synchronize" } }, "pull !3 updated"],
] as const)("%j is called %s", ([trigger, words]) => {
  expect(describeTrigger(trigger)).toBe(words);
});
