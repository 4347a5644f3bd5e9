import { expect, test } from "vitest";
import { run } from "./support.ts";

const when = (status: string) => ({ command: `echo ${status}`, when: { status } });
const EACH = [when("success"), when("failure"), when("always")];
const texts = ({ steps }) => steps.map(({ text }) => text);

test("after a pass, only the steps for a failure are skipped", async () => {
  const ran = await run({ steps: EACH });
  expect(ran.status).toBe("success");
  expect(texts(ran)).toEqual(["success", "Skipped, because no earlier step failed.", "always"]);
});

test("the first failure is the outcome, whatever the steps after it do", async () => {
  const last = { command: "exit 9", when: { status: "always" } };
  const ran = await run({ steps: [{ name: "Test", command: "exit 3" }, ...EACH, last] });
  expect(ran).toMatchObject({
    status: "failed",
    exitCode: 3,
    error: expect.stringContaining("Test"),
  });
  expect(texts(ran)).toEqual([
    "",
    "Skipped, because an earlier step failed.",
    "failure",
    "always",
    "",
  ]);
  expect(ran.steps[1]).toMatchObject({ skipped: true });
  expect(ran.steps[1]).not.toHaveProperty("exit_code");
});

test("a step for another branch is listed with the reason, and never runs", async () => {
  const ran = await run({
    steps: [{ command: "exit 1", when: { branch: "release", status: "always" } }],
  });
  expect(ran.status).toBe("success");
  expect(texts(ran)).toEqual([expect.stringMatching(/^Skipped, because .*main/)]);
});

test("an allowed failure or timeout is marked, and counts as no failure", async () => {
  const allowed = [
    { command: "exit 4", allow_failure: true },
    { command: "sleep 600", timeout: "100ms", allow_failure: true },
  ];
  const ran = await run({ steps: [...allowed, ...EACH] });
  expect(ran.status).toBe("success");
  expect(ran.steps).toMatchObject([
    { exit_code: 4, allowed: true },
    { exit_code: -1, allowed: true },
    { text: "success" },
    { skipped: true },
    { text: "always" },
  ]);
});

test("the workflow's own timeout is never allowed, and leaves time to clean up", async () => {
  const ran = await run({
    timeout: "2s",
    steps: [{ command: "sleep 600", allow_failure: true }, ...EACH],
  });
  expect(ran).toMatchObject({
    status: "timeout",
    error: "the workflow passed its time limit of 2s",
  });
  expect(texts(ran).slice(2)).toEqual(["failure", "always"]);
});

test("a run that is stopped runs no more steps, and lists them", async () => {
  const stop = new AbortController();
  const ran = await run(
    { steps: [{ name: "Wait", command: "echo started; sleep 600" }, when("always")] },
    { signal: stop.signal, onText: (text) => text === "started\n" && stop.abort(new Error("no")) },
  );
  expect(ran.status).toBe("thrown");
  expect(ran.steps).toMatchObject([
    { stopped: true },
    { text: "Skipped, because the run was stopped." },
  ]);
});

test("no step runs on a checkout that failed", async () => {
  const checkOut = () => Promise.reject(new Error("the knot is down"));
  const ran = await run({ steps: [when("always")] }, { checkOut });
  expect(ran).toMatchObject({
    status: "failed",
    error: "the knot is down",
    steps: [{ skipped: true }],
  });
});

test("a step has its own shell and folder", async () => {
  const ran = await run({
    shell: "bash -eu",
    steps: [
      { command: "mkdir -p 'a b/c'" },
      {
        command: "console.log(process.cwd().split('workspace/')[1])",
        shell: "node",
        workdir: "a b/c",
      },
      { command: "a file", shell: "cat {0}" },
      { command: "false; echo went on", allow_failure: true },
      { command: "true", workdir: "typo" },
    ],
  });
  expect(texts(ran).slice(1, 4)).toEqual(["a b/c", "a file", ""]);
  expect(ran.error).toContain("no folder typo");
});

test.each([
  [{ image: "alpine", steps: [{ command: "true" }] }, "image"],
  [{ steps: [{ command: "true", user: "app" }] }, "user"],
])("plain processes refuse %j by name", async (manifest, key) => {
  expect((await run(manifest)).error).toBe(
    `\`${key}\` needs containers, and this spindle has none`,
  );
});
