import { lstat, readlink } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { HOLD, release } from "../support/containers.ts";
import { Forge, run, workflow } from "../support/forge.ts";
import { newCiRepo, registryOf, startSpindle } from "../support/spindle.ts";
import {
  logOf,
  printed,
  resultOf,
  statusesOf,
  statusesUntil,
  untilLogged,
} from "../support/streams.ts";
import { SKEIN } from "../support/up.ts";

const spindle = await startSpindle(await Forge.shared(), { SPINDLE_SERVER_LABELS: "large" });
afterAll(() => spindle[Symbol.asyncDispose]());
const { forge } = spindle;

const BUILD = workflow(
  [
    'mkdir -p out/$OS; printf "#!/bin/sh\\necho for $OS" > out/$OS/app; chmod +x out/$OS/app; ln -s app out/$OS/latest',
  ],
  "matrix: {variables: {OS: [a, b]}}\nartifacts: [out, typo]",
);
const DEPLOY = workflow(["out/a/latest; out/b/latest"], "needs: [build.yml]");

const attemptEnds = async (pipeline: string, file: string, attempt: number) =>
  (
    await statusesUntil(
      forge,
      (each) =>
        each.pipeline.endsWith(pipeline) &&
        each.workflow === file &&
        each.attempt === attempt &&
        !["pending", "running"].includes(each.status),
    )
  ).at(-1)!;

test("a workflow waits for every variant that it needs, and gets their files as they were made", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({ "build.yml": BUILD, "a-deploy.yml": DEPLOY });
  expect(printed(await logOf(forge, pipeline, "a-deploy.yml"))).toBe("for a\nfor b");
  const all = (await statusesOf(forge, pipeline, "a-deploy.yml", () => true)).filter((each) =>
    each.pipeline.endsWith(pipeline),
  );
  expect(all.find((each) => each.workflow === "a-deploy.yml")).toMatchObject({
    status: "pending",
    waitsFor: "build.yml",
  });
  const started = all.findLastIndex(({ status }) => status === "running");
  expect(all.slice(0, started).filter(({ status }) => status === "success")).toHaveLength(2);

  const { stdout: logs } = await forge.skein(["ci", "logs"], repo.folder);
  expect(logs).toContain("Nothing was kept from typo");

  const saved = await forge.skein(["ci", "download", "--pattern", "out/a/*"], repo.folder);
  expect(saved.code, saved.output).toBe(0);
  const [app, latest] = saved.stdout.trim().split("\n");
  expect((await lstat(join(repo.folder, app!))).mode & 0o100).toBe(0o100);
  expect(await readlink(join(repo.folder, latest!))).toBe("app");
});

test("a failure skips all that needs it, and a re-run that passes lets them go on", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "test.yml": workflow(['test "$FIXED" = yes-it-is']),
    "build.yml": workflow(["echo built"], "needs: test"),
    "deploy.yml": workflow(["echo deployed"], "needs: [build.yml]"),
  });
  expect(await resultOf(forge, pipeline, "build.yml")).toMatchObject({
    status: "cancelled",
    skipped: true,
    error: expect.stringContaining("it needs test.yml, which failed"),
  });
  expect((await statusesOf(forge, pipeline, "deploy.yml")).map(({ status }) => status)).toEqual([
    "pending",
    "cancelled",
  ]);

  const rerun = (name: string) =>
    repo.spindle.procedure("dev.skein.pipeline.rerun", {
      repo: repo.uri,
      pipeline: repo.pipelineUri(pipeline),
      workflows: [name],
    });
  await expect(rerun("build.yml")).rejects.toThrow(
    "build.yml cannot run again without what it needs: it needs test.yml, which failed",
  );

  const secret = { repo: repo.uri, key: "FIXED", value: "yes-it-is" };
  await repo.spindle.procedure("sh.tangled.repo.addSecret", secret);
  expect(await rerun("test.yml")).toEqual({ workflows: ["test.yml", "build.yml", "deploy.yml"] });
  expect(await attemptEnds(pipeline, "deploy.yml", 2)).toMatchObject({ status: "success" });
  expect(printed(await logOf(forge, pipeline, "deploy.yml"))).toBe("deployed");
});

test("a workflow that waits outlasts a kill of the spindle, and goes by what its needs came to", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "test.yml": workflow([`echo started; ${HOLD}`, "true"]),
    "deploy.yml": workflow(["echo deployed"], "needs: [test.yml]"),
  });
  await untilLogged(forge, pipeline, "test.yml", "started");
  await spindle.killAndRestart();
  expect((await resultOf(forge, pipeline, "deploy.yml")).error).toContain("test.yml, which failed");
  expect((await logOf(forge, pipeline, "test.yml")).slice(-4)).toMatchObject([
    { content: "Step 1", step_status: "end", stopped: true },
    { content: "Step 2", step_status: "start", skipped: true },
    { content: "Skipped, because the spindle stopped." },
    { content: "Step 2", step_status: "end" },
  ]);

  await repo.spindle.procedure("dev.skein.pipeline.rerun", {
    repo: repo.uri,
    pipeline: repo.pipelineUri(pipeline),
    failedOnly: true,
  });
  await untilLogged(forge, pipeline, "test.yml", "started");
  await release(forge);
  expect(await attemptEnds(pipeline, "deploy.yml", 2)).toMatchObject({ status: "success" });
});

test("a job that an older release queued does not run ahead of its needs, and a re-run waits for them", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "test.yml": workflow([`echo started; ${HOLD}`]),
    "deploy.yml": workflow(["echo deployed"], "needs: [test.yml]"),
  });
  await untilLogged(forge, pipeline, "test.yml", "started");
  await spindle.killAndRestart(async (db) => {
    const row = db.updateTable("jobs").where("pipelineRkey", "=", pipeline);
    await row.set({ needs: "", isHeld: 0 }).execute();
  });
  expect((await resultOf(forge, pipeline, "deploy.yml")).error).toContain("run it again");

  await expect(
    repo.spindle.procedure("dev.skein.pipeline.rerun", {
      repo: repo.uri,
      pipeline: repo.pipelineUri(pipeline),
      workflows: ["deploy.yml"],
    }),
  ).rejects.toThrow("it needs test.yml, which failed");
});

test("a newer push leaves a test running while a deploy that it does not start again waits for it", async () => {
  const repo = await newCiRepo(forge);
  await repo.commit({ "src/a": "" });
  const first = await repo.pushWorkflows({
    "test.yml": workflow([`test -e README || { echo started; ${HOLD}; }`]),
    "deploy.yml":
      "when: {event: push, branch: main, paths: [src/**]}\nneeds: test\nsteps: [{command: 'true'}]",
  });
  await untilLogged(forge, first.pipeline, "test.yml", "started");
  await repo.commit({ README: "" });
  const second = await repo.pushWorkflows({});
  expect(await resultOf(forge, second.pipeline, "test.yml")).toMatchObject({ status: "success" });
  await release(forge);
  expect(await resultOf(forge, first.pipeline, "deploy.yml")).toMatchObject({ status: "success" });
});

test("cancelling a need skips what waits for it", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "test.yml": workflow([`echo started; ${HOLD}`]),
    "deploy.yml": workflow(["true"], "needs: [test.yml]"),
  });
  await untilLogged(forge, pipeline, "test.yml", "started");
  await repo.spindle.procedure("sh.tangled.pipeline.cancelPipeline", {
    repo: repo.uri,
    pipeline: repo.pipelineUri(pipeline),
    workflow: "test.yml",
  });
  expect((await resultOf(forge, pipeline, "deploy.yml")).error).toContain("which was cancelled");
});

test("`runs_on` runs where the labels are, and a lone spindle without them says which it has", async () => {
  const repo = await newCiRepo(forge);
  const { pipeline } = await repo.pushWorkflows({
    "large.yml": workflow(["true"], "runs_on: [linux, large]"),
    "gpu.yml": workflow(["true"], "runs_on: gpu"),
  });
  expect(await resultOf(forge, pipeline, "large.yml")).toMatchObject({ status: "success" });
  const [first] = (await statusesUntil(forge, ({ workflow: name }) => name === "gpu.yml")).slice(
    -1,
  );
  // On PostgreSQL another worker may yet come.
  expect(first).toMatchObject(
    process.env.SKEIN_TEST_POSTGRES_URL
      ? { status: "pending", waitsFor: "a worker labelled gpu" }
      : { status: "failed", error: expect.stringMatching(/asks for gpu.*are large, /) },
  );
});

test("`skein ci run` runs what a workflow needs first, with its artifacts, and stops at a failure", async () => {
  const repo = await newCiRepo(forge);
  await repo.commit({
    ".tangled/workflows/build.yml": BUILD,
    ".tangled/workflows/deploy.yml": DEPLOY,
    ".tangled/workflows/other.yml":
      'when: {event: push, tag: "v*"}\nsteps: [{command: echo unasked}]',
  });
  const env = {
    DOCKER_HOST: forge.network.dockerHost,
    SPINDLE_PIPELINES_NIXERY: registryOf(forge),
    SPINDLE_PIPELINES_NETWORK: "none",
    XDG_CACHE_HOME: forge.dir,
  };
  const ciRun = (...names: string[]) =>
    run(SKEIN, ["ci", "run", ...names], { cwd: repo.folder, env });
  const passed = await ciRun("deploy");
  expect(passed).toMatchObject({ code: 0, output: expect.stringContaining("for a\nfor b\n") });
  expect(passed.output).not.toContain("unasked");

  await repo.commit({ ".tangled/workflows/build.yml": workflow(["false"]) });
  const failed = await ciRun();
  expect(failed.code).toBe(1);
  expect(failed.output).toContain("deploy.yml: skipped: it needs build.yml, which failed");
  expect(failed.output).toContain("other.yml: skipped: it is only for tags");

  await repo.git("tag", "v1");
  expect((await ciRun("other", "--event", "push", "--ref", "v1")).output).toContain("unasked");
});
