// The queue and the scheduler, on a real SQLite file, with steps that run as plain processes.
import { execFileSync } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transact } from "@skein/runtime/database/transact";
import { expect, onTestFinished, test } from "vitest";
import { readSpindleConfig } from "../src/config.ts";
import { createSpindleContext } from "../src/context.ts";
import { admitAll } from "../src/queue/admit.ts";
import { findJob } from "../src/queue/jobs.ts";
import { cancel, claimNext, settleNeeds } from "../src/queue/transitions.ts";
import { runFeature } from "../src/run/feature.ts";

const OWNER = "did:web:owner.test";
const KNOT = "localhost:1";
const COMMIT = "c".repeat(40);

/** Opens a spindle that has not begun to schedule. Each workflow's step waits until `end` lets it go. */
async function openSpindle(settings: Record<string, string> = {}, earlierDir?: string) {
  const dir = earlierDir ?? (await mkdtemp(join(tmpdir(), "skein-scheduler-")));
  const cleanup = new AsyncDisposableStack();
  if (!earlierDir) onTestFinished(() => rm(dir, { recursive: true }));
  onTestFinished(() => cleanup.disposeAsync());
  const config = readSpindleConfig({
    SPINDLE_SERVER_HOSTNAME: "localhost:2",
    SPINDLE_SERVER_OWNER: OWNER,
    SPINDLE_SERVER_DB_PATH: join(dir, "spindle.db"),
    SPINDLE_SERVER_LOG_DIR: join(dir, "logs"),
    SPINDLE_SERVER_PLC_URL: "http://127.0.0.1:1",
    SPINDLE_SERVER_JETSTREAM_ENDPOINT: "ws://127.0.0.1:1",
    SPINDLE_SERVER_LOG_LEVEL: "silent",
    SPINDLE_SERVER_ENGINE: "host",
    SPINDLE_SERVER_MAX_JOB_COUNT: "1",
    ...settings,
  });
  const context = await createSpindleContext(config, cleanup);
  const { db, events, background } = context;
  const gate = (name: string) => join(dir, `${name}.gate`);
  const job = async (name: string) => {
    const key = db.selectFrom("jobs").selectAll().where("workflow", "=", `${name}.yml`);
    return (await findJob(db, await key.executeTakeFirstOrThrow()))!;
  };

  /** Waits for a status such as `a success`, and gives every start and end up to it. */
  async function until(wanted: string) {
    const told: string[] = [];
    for await (const { json } of events.follow(0n, background.signal)) {
      const { workflow, status, skipped } = JSON.parse(json);
      const line = `${workflow.replace(".yml", "")} ${skipped ? "skipped" : status}`;
      if (status !== "pending") told.push(line);
      if (line === wanted) break;
    }
    return told;
  }

  /** Queues one pipeline. Each workflow is given by its name and its manifest's other keys. */
  async function push(rkey: string, manifests: Record<string, object>) {
    const repo = { ownerDid: OWNER, rkey };
    const workflows = Object.entries(manifests).map(([name, keys]) => {
      execFileSync("mkfifo", [gate(name)]);
      const steps = [{ name: "wait", command: `read code < ${gate(name)}; exit $code` }];
      const raw = JSON.stringify({ clone: { skip: true }, steps, ...keys });
      return { name: `${name}.yml`, engine: "nixery", raw };
    });
    const trigger = {
      kind: "push",
      push: { ref: "refs/heads/main", oldSha: COMMIT, newSha: COMMIT },
      repo: { knot: KNOT, did: OWNER, repo: rkey, defaultBranch: "main" },
    };
    const key = { knot: KNOT, pipelineRkey: Object.keys(manifests).join("-") };
    const arrival = { ...key, repo, trigger, commitId: COMMIT, isPrivate: false };
    await transact(db, async (tx) => {
      await tx
        .insertInto("repos")
        .values({ ...repo, name: rkey, knot: KNOT, since: "" })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      await admitAll(context, tx, arrival, workflows);
      await settleNeeds(context, tx, key);
    });
  }

  return {
    dir,
    context,
    job,
    push,
    until,
    start: () => runFeature.start!(context),
    stop: () => cleanup.disposeAsync(),
    /** Lets a workflow's step exit, once it runs, and waits for the workflow's result. */
    async end(name: string, code = 0) {
      await until(`${name} running`);
      await writeFile(gate(name), `${code}\n`);
      return until(`${name} ${code === 0 ? "success" : "failed"}`);
    },
    async cancel(name: string) {
      const found = await job(name);
      await transact(db, (tx) => cancel(context, tx, found, "it is not wanted"));
    },
  };
}

test("no more workflows run at once than the limit, and the oldest goes first", async () => {
  const spindle = await openSpindle({ SPINDLE_SERVER_MAX_JOB_COUNT: "2" });
  await spindle.push("repo", { a: {}, b: {}, c: {}, d: {} });
  await spindle.start();
  await spindle.end("b");
  await spindle.end("c", 1);
  await spindle.end("d");
  expect(await spindle.end("a")).toEqual([
    "a running",
    "b running",
    "b success",
    "c running",
    "c failed",
    "d running",
    "d success",
    "a success",
  ]);
});

test("a burst in one repository does not hold up the others", async () => {
  const spindle = await openSpindle();
  await spindle.push("busy", { busy1: {}, busy2: {}, busy3: {} });
  await spindle.push("calm", { calm1: {}, calm2: {} });
  await spindle.push("rare", { rare1: {} });
  await spindle.start();
  const fair = ["busy1", "calm1", "rare1", "busy2", "calm2", "busy3"];
  for (const name of fair) await spindle.end(name);
  expect(await spindle.until("busy3 success")).toEqual(
    fair.flatMap((name) => [`${name} running`, `${name} success`]),
  );
});

test("a free slot goes to the repository that has the fewest running", async () => {
  const spindle = await openSpindle({ SPINDLE_SERVER_MAX_JOB_COUNT: "2" });
  await spindle.push("slow", { slow1: {}, slow2: {} });
  await spindle.push("quick", { quick1: {}, quick2: {} });
  await spindle.start();
  await spindle.end("quick1");
  expect(await spindle.until("quick2 running")).toEqual([
    "slow1 running",
    "quick1 running",
    "quick1 success",
    "quick2 running",
  ]);
});

test("a workflow takes no slot until what it needs has passed", async () => {
  const spindle = await openSpindle({ SPINDLE_SERVER_MAX_JOB_COUNT: "2" });
  await spindle.push("repo", { deploy: { needs: ["build"] }, build: {}, lint: {} });
  await spindle.start();
  await spindle.end("lint");
  await spindle.end("build");
  expect(await spindle.end("deploy")).toEqual([
    "build running",
    "lint running",
    "lint success",
    "build success",
    "deploy running",
    "deploy success",
  ]);
});

test("a failure skips all that needs it, however indirectly", async () => {
  const spindle = await openSpindle();
  await spindle.push("repo", { build: {}, pack: { needs: ["build"] }, ship: { needs: ["pack"] } });
  await spindle.start();
  await spindle.end("build", 3);
  expect(await spindle.until("ship skipped")).toEqual([
    "build running",
    "build failed",
    "pack skipped",
    "ship skipped",
  ]);
  expect((await spindle.job("ship")).error).toBe("skipped: it needs pack.yml, which was skipped");
});

test("a lone spindle runs what asks for its labels, and declines what asks for others", async () => {
  const spindle = await openSpindle({ SPINDLE_SERVER_LABELS: "GPU" });
  await spindle.push("repo", { huge: { runs_on: ["gpu", "large"] }, train: { runs_on: ["gpu"] } });
  await spindle.start();
  expect(await spindle.end("train")).toEqual(["huge failed", "train running", "train success"]);
  expect((await spindle.job("huge")).error).toMatch(/^declined: `runs_on` asks for large,/);
});

test("a worker passes over a waiting workflow whose labels it lacks", async () => {
  const labelled = await openSpindle({ SPINDLE_SERVER_LABELS: "gpu" });
  await labelled.push("repo", { train: { runs_on: ["gpu"] }, lint: {} });
  await labelled.stop();
  const plain = await openSpindle({}, labelled.dir);
  await plain.start();
  expect(await plain.end("lint")).toEqual(["lint running", "lint success"]);
  expect((await plain.job("train")).status).toBe("pending");
});

test("a cancelled workflow that waits never starts, and one that runs frees its slot", async () => {
  const spindle = await openSpindle();
  await spindle.push("repo", { a: {}, b: {}, c: {} });
  await spindle.start();
  await spindle.until("a running");
  await spindle.cancel("b");
  await spindle.cancel("a");
  expect(await spindle.end("c")).toEqual([
    "a running",
    "b cancelled",
    "a cancelled",
    "c running",
    "c success",
  ]);
  expect((await spindle.job("a")).error).toBe("it is not wanted");
});

test.each([
  ["is stopped", (spindle) => spindle.start().then(() => spindle.until("a running"))],
  // A claim that no scheduler follows up is what a crash leaves in the database.
  ["dies", (spindle) => claimNext(spindle.context)],
])("when a spindle %s, what ran fails once and what waited runs", async (_how, begin) => {
  const first = await openSpindle();
  await first.push("repo", { a: {}, b: {} });
  await begin(first);
  await first.stop();
  const second = await openSpindle({}, first.dir);
  await second.start();
  expect(await second.end("b")).toEqual(["a running", "a failed", "b running", "b success"]);
  expect(await second.job("a")).toMatchObject({
    attempt: 1,
    error: expect.stringMatching(/^interrupted/),
  });
});
