// Whole jobs as plain processes, with a real database, storage and git, and no network.
import { execFileSync } from "node:child_process";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDatabase } from "@skein/runtime/database/open";
import { FileStorage } from "@skein/runtime/storage/files";
import { Report } from "@skein/workflow/diagnostics";
import { parseManifest } from "@skein/workflow/manifest";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { testDatabase } from "../../e2e/support/postgres.ts";
import type { SpindleContext } from "../src/context.ts";
import { spindleMigrations, type SpindleTables } from "../src/database.ts";
import { HostExecutor } from "@skein/runner/executors/host";
import { DAY_MS, idOfAge } from "../src/queue/job-times.ts";
import { listAttempts } from "../src/results/attempts.ts";
import { beginRecording } from "../src/run/recorder.ts";
import { removeOldResults } from "../src/evidence/expiry.ts";
import { fingerprintCheckout } from "../src/evidence/fingerprints.ts";
import type { Job, JobRequest } from "../src/queue/jobs.ts";
import { runPlan } from "@skein/runner/workflow";
import { planOf } from "@skein/workflow/plan";
import { removeOldFiles } from "../src/files/expiry.ts";

const dir = await mkdtemp(join(tmpdir(), "skein-evidence-"));
const db = await openDatabase<SpindleTables>(
  await testDatabase(join(dir, "spindle.db")),
  spindleMigrations,
);
const storage = await FileStorage.open(join(dir, "storage"));
const config = {
  maxCacheBytes: 250_000,
  maxRunArtifactBytes: 1000,
  maxRepoArtifactBytes: 2500,
  logRetentionMs: 90 * DAY_MS,
};
const context = { db, storage, config } as SpindleContext;
const origin = join(dir, "origin");
await mkdir(origin);
await writeFile(join(origin, "code"), "");
execFileSync(
  "sh",
  [
    "-c",
    "git init -q && git add . && git -c user.name=T -c user.email=t@example.com commit -qm Start",
  ],
  { cwd: origin },
);

afterAll(() => db.destroy().then(() => rm(dir, { recursive: true })));
afterEach(() => void vi.useRealTimers());

const removeExpired = () => removeOldResults(context).then(() => removeOldFiles(context));

function passDays(days: number) {
  const later = Date.now() + days * DAY_MS;
  vi.useFakeTimers({ toFake: ["Date"], now: later, shouldAdvanceTime: true, advanceTimeDelta: 1 });
}

async function runJob(repoRkey: string, yaml: string, changes: Partial<Job> = {}) {
  const id = idOfAge(0);
  const job: Job = {
    id,
    knot: "knot",
    pipelineRkey: id,
    workflow: "w.yml",
    ownerDid: "did:web:owner",
    repoRkey,
    attempt: 1,
    isPrivate: 0,
    commitId: "c0ffee0",
    ref: "refs/heads/main",
    isTrusted: 1,
    supersededOn: null,
    request: "",
    status: "running",
    error: null,
    cancelReason: null,
    ...changes,
  };
  await db.insertInto("jobs").values(job).execute();
  const manifest = parseManifest(yaml, new Report())!;
  const request = { trigger: { repo: { defaultBranch: "main" } } } as JobRequest;
  const signal = new AbortController().signal;
  const fingerprints = await fingerprintCheckout(origin, manifest);
  let output = "";
  const { status } = await runPlan({
    id,
    plan: planOf(manifest, { kind: "manual", ref: "" }),
    executor: new HostExecutor({ workDir: dir }),
    variables: { REF: job.ref },
    secrets: {},
    timeLimits: { defaultMs: 60_000, maxMs: 60_000 },
    checkOut: async () => "nothing",
    log: {
      write: async (line) => void (output += line.kind === "data" ? `${line.content}\n` : ""),
    },
    record: (workspace) =>
      beginRecording(
        context,
        { job, request, manifest, secrets: {}, fingerprints, signal },
        workspace,
      ),
    signal,
  });
  await db.updateTable("jobs").set({ status }).where("id", "=", id).execute();
  return { ...(await listAttempts(db, job, {})).runs[0]!, output };
}

const steps = (command: string, more = "") =>
  `\nsteps: [{ command: ${JSON.stringify(command)}, ${more} }]`;

test("untrusted code may reuse, but is never reused, and a result goes stale", async () => {
  const yaml = `reuse: { inputs: code, within: 2d }${steps("true")}`;
  const plans = [];
  for (const isTrusted of [0, 0, 1, 0, 1])
    plans.push((await runJob("trust", yaml, { isTrusted })).plan);
  expect(plans).toEqual(["run", "run", "run", "reuse", "reuse"]);
  expect((await runJob("trust", yaml.replace("true", "exit"))).reason).toMatch(
    /^its configuration changed/,
  );
  passDays(3);
  expect((await runJob("trust", yaml)).reason).toMatch(/too old to reuse$/);
});

test("an input that matches no file ends reuse", async () => {
  const yaml = `reuse: { inputs: [code, scr/**] }${steps("true")}`;
  await runJob("typo", yaml);
  expect(await runJob("typo", yaml)).toMatchObject({
    plan: "run",
    reason: expect.stringContaining("`scr/**`"),
  });
});

test("a retry after a timeout runs what remains, until the checkpoint expires", async () => {
  const command =
    'echo todo $(cat $SKEIN_REMAINING); printf "passed a\\npassed b" >> $SKEIN_CHECKPOINT; sleep 60';
  const yaml = steps(command, "resume: true, processes: [a, b, bb], timeout: 1s");
  expect(await runJob("resume", yaml)).toMatchObject({
    status: "timeout",
    output: expect.stringContaining("todo a b bb\n"),
  });
  expect(await runJob("resume", yaml)).toMatchObject({
    plan: "resume",
    output: expect.stringContaining("todo b bb\n"),
  });
  passDays(2);
  expect(await runJob("resume", yaml)).toMatchObject({
    plan: "run",
    output: expect.stringContaining("todo a b bb\n"),
  });
});

test("a retry that fails before its step leaves the checkpoint for the next", async () => {
  const yaml = `steps:
  - command: '[ $REF != broken ]'
  - { command: 'cat $SKEIN_REMAINING; echo passed a >> $SKEIN_CHECKPOINT; false', resume: true, processes: [a, b] }`;
  const first = await runJob("again", yaml);
  await runJob("again", yaml, { ref: "broken" });
  expect(await runJob("again", yaml)).toMatchObject({
    source: { id: first.id },
    output: expect.stringMatching(/finished: 1\nb\n$/),
  });
});

test("a step's failure shows though its report passes, and a report is read once", async () => {
  const yaml = `steps:
  - { command: 'printf "ok 1 - a\\nok 2 - a\\n1..2\\n" > r.tap', reports: "**/*.tap" }
  - { command: exit 3, reports: r.tap }`;
  expect((await runJob("reports", yaml)).steps).toMatchObject([
    { counts: { passed: 2 } },
    { counts: { passed: 0, failed: 1 }, warnings: ["the step wrote no report at r.tap"] },
  ]);
});

test("caches flow only from the default branch, and the one used longest ago is evicted", async () => {
  const seen = async (key: string, changes: Partial<Job> = {}) => {
    const command =
      "echo had $(cat c/link); mkdir -p c; echo $REF > c/ref; ln -sf ../c/ref c/link; head -c 100000 /dev/urandom > c/big";
    const { output } = await runJob(
      "cache",
      `cache: { key: ${key}, paths: c }${steps(command)}`,
      changes,
    );
    return /^had ?(.*)$/m.exec(output)?.[1];
  };
  const topic = { ref: "refs/heads/topic" };
  expect(await seen("a", { isTrusted: 0 })).toBe("");
  expect(await seen("a", topic)).toBe("");
  expect(await seen("a")).toBe("");
  expect(await seen("a", topic)).toBe("refs/heads/topic");
  expect(await seen("a", { ...topic, isTrusted: 0 })).toBe("refs/heads/main");
  expect(await seen("b")).toBe("");
  expect(await seen("a", topic)).toBe("refs/heads/main");
  expect(await Array.fromAsync(storage.list("caches/"))).toHaveLength(2);
});

test("no link brings out a file from beyond the workspace, and a run has a cap", async () => {
  await writeFile(join(origin, "private"), "secret");
  const command = `ln -s ${origin} out; ln -s ${origin}/private link; echo ok > ok; head -c 2000 /dev/zero > big`;
  const run = await runJob(
    "links",
    `artifacts: [out/private, "out/*", link, big, ok]${steps(command, "reports: link")}`,
  );
  const kept = await db
    .selectFrom("artifacts")
    .select("path")
    .where("jobId", "=", run.id)
    .execute();
  expect(kept).toEqual([{ path: "ok" }]);
  expect(run.warnings.join()).toMatch(/link is not kept.*big is not kept/);
  expect(run.steps[0]?.warnings).toEqual(["the report link cannot be read in full: it is a link"]);
});

test("artifacts stay for 10 runs or 30 days, within the repository's cap", async () => {
  const counts = async (repoRkey: string) =>
    (await listAttempts(db, { ownerDid: "did:web:owner", repoRkey }, {})).runs
      .map((run) => run.artifactCount)
      .join("");
  for (let run = 0; run < 12; run++) await runJob("many", `artifacts: a${steps("echo > a")}`);
  for (let run = 0; run < 3; run++)
    await runJob("large", `artifacts: a${steps("head -c 1000 /dev/zero > a")}`);
  expect([await counts("many"), await counts("large")]).toEqual(["111111111111", "110"]);
  passDays(31);
  await removeExpired();
  expect(await counts("many")).toBe("111111111100");
  passDays(70);
  await removeExpired();
  expect(await db.selectFrom("observations").selectAll().execute()).toEqual([]);
  expect(await Array.fromAsync(storage.list("caches/"))).toEqual([]);
});
