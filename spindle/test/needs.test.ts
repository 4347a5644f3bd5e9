import { expect, test } from "vitest";
import { workerLabels } from "../src/config.ts";
import { asColumn } from "../src/queue/jobs.ts";
import { labelRefusal } from "../src/queue/labels.ts";
import { settle, withSkippedDependents } from "../src/queue/needs.ts";

/** `held` and `skipped` stand for a status with that flag. */
function job(workflow: string, state: string, ...needs: string[]) {
  const status = { held: "pending", skipped: "cancelled" }[state] ?? state;
  const flags = { isHeld: Number(state === "held"), isSkipped: Number(state === "skipped") };
  return { id: workflow, workflow, status, needs: asColumn(needs), ...flags };
}

const deploy = job("deploy.yml", "held", "test");

test.each([
  [
    "one variant still runs",
    [job("test.yml (a)", "success"), job("test.yml (b)", "running"), deploy],
    [],
  ],
  [
    "all variants passed",
    [job("test.yml (a)", "success"), job("test.yml (b)", "success"), deploy],
    ["release deploy.yml"],
  ],
  [
    "one variant timed out while another runs",
    [job("test.yml (a)", "timeout"), job("test.yml (b)", "running"), deploy],
    ["skip deploy.yml: it needs test.yml (a), which failed"],
  ],
  [
    "the need is not in the pipeline",
    [deploy],
    ["skip deploy.yml: it needs test, which does not run"],
  ],
  [
    "a skip passes down a chain",
    [job("tell.yml", "held", "deploy.yml"), deploy, job("test.yml", "cancelled")],
    [
      "skip deploy.yml: it needs test.yml, which was cancelled",
      "skip tell.yml: it needs deploy.yml, which was skipped",
    ],
  ],
  [
    "the need is run again first",
    [job("test.yml", "pending"), job("deploy.yml", "pending", "test")],
    ["hold deploy.yml"],
  ],
  ["it has started already", [job("test.yml", "failed"), job("deploy.yml", "running", "test")], []],
  [
    "an older knot sent a cycle",
    [job("test.yml", "held", "deploy"), deploy],
    [
      "fail test.yml: its `needs` go round in a circle",
      "fail deploy.yml: its `needs` go round in a circle",
    ],
  ],
])("%s", (_, jobs, moves) => {
  expect(
    settle(jobs).map(({ next, id, reason }) => `${next} ${id}${reason ? `: ${reason}` : ""}`),
  ).toEqual(moves);
});

test("a re-run takes along what was skipped for it, and nothing that ran", () => {
  const all = [
    job("tell.yml", "skipped", "deploy"),
    job("deploy.yml", "skipped", "test"),
    job("docs.yml", "success", "test"),
    job("other.yml", "skipped", "lint"),
    job("test.yml (a)", "failed"),
  ];
  expect(withSkippedDependents(all, all.slice(-1)).map(({ id }) => id)).toEqual([
    "test.yml (a)",
    "deploy.yml",
    "tell.yml",
  ]);
});

test("a lone process refuses a label that it lacks, and one of several waits for a worker", () => {
  const labels = workerLabels(["GPU"], "arm64");
  const asking = (...wanted: string[]) => ({ runsOn: asColumn(wanted) });
  expect(labelRefusal({ labels }, asking("gpu", "linux/arm64"))).toBeUndefined();
  expect(labelRefusal({ labels }, asking("gpu", "amd64"))).toContain("asks for amd64, and");
  expect(labelRefusal({ labels, dbUrl: "postgres://" }, asking("amd64"))).toBeUndefined();
});
