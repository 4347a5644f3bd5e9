import { glob, readFile } from "node:fs/promises";
import { join } from "node:path";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { afterAll, expect, test } from "vitest";
import { pageFaults } from "../support/accessibility.ts";
import { openPage } from "../support/browser.ts";
import { FIXTURE, SHARDS } from "../support/evidence-fixture.ts";
import { Forge, workflow } from "../support/forge.ts";
import { newCiRepo, startSpindle } from "../support/spindle.ts";
import { logOf, printed, resultOf } from "../support/streams.ts";

const own = await startSpindle(await Forge.shared());
afterAll(() => own[Symbol.asyncDispose]());
const { forge } = own;
const repo = await newCiRepo(forge);
const anyone = new XrpcClient(forge.network.spindle, { name: "spindle" });
type Repo = typeof repo;

/** A commit's latest runs by workflow, once `count` attempts have ended. */
async function settled({ uri, spindle }: Repo, commit: string, count: number) {
  const ask = () => spindle.query("dev.skein.ci.getCommit", { repo: uri, commit });
  const ended = async () =>
    (await ask()).runs.filter(({ status }) => status !== "pending" && status !== "running").length;
  await expect.poll(ended, { timeout: 90_000 }).toBe(count);
  const answer = await ask();
  const latest = answer.runs.filter(({ id }) => answer.latest.includes(id));
  return { ...answer, of: Object.fromEntries(latest.map((run) => [run.workflow, run])) };
}

async function push(files: Record<string, string>, ...options: string[]) {
  const commit = await repo.commit(files);
  await repo.git("push", ...options, "origin", "HEAD");
  return commit;
}

async function outputOf({ pipeline, workflow: name }: { pipeline: string; workflow: string }) {
  return String(printed(await logOf(forge, pipeline.split("/").at(-1)!, name)));
}

async function areas() {
  const health = await anyone.query("dev.skein.ci.getHealth", { repo: repo.uri });
  return Object.fromEntries(health.areas.map(({ name, state }) => [name, state]));
}

async function checkpoints() {
  const paths = await Array.fromAsync(glob(join(own.storageDir, "checkpoints/*")));
  return Promise.all(paths.map((path) => readFile(path, "utf8")));
}

const ci = async (...args: string[]) => (await forge.skein(["ci", ...args], repo.folder)).output;

test("a run keeps its tests, artifacts and skips, and a malformed report only warns", async () => {
  const { of, failures, skipped, summary } = await settled(repo, await push(FIXTURE), 2);
  expect(summary).toMatchObject({
    status: "failed",
    executed: 2,
    counts: { failed: 2, passed: 61 },
  });
  expect(failures.map(({ title, message }) => [title, message])).toEqual([
    ["carries", "expected 11, got 10"],
    ["waits its turn", "expected good, got bad"],
  ]);
  expect(skipped).toMatchObject([{ workflow: "release.yml", plan: "skip" }]);
  expect(of["site.yml"]).toMatchObject({
    status: "success",
    plan: "run",
    artifactCount: 1,
    scope: { image: expect.stringMatching(/^sha256:/) },
    warnings: ["dist/link is not kept, because it leads out of the workspace"],
    steps: [{ passed: true, warnings: [expect.stringContaining("broken.xml cannot be read")] }],
  });
  expect(await areas()).toEqual({ library: "failed", site: "fresh", docs: "unknown" });
});

test("a docs-only change reuses what passed, reruns what failed, and shows a flaky test", async () => {
  await using page = await openPage();
  await page.goto(`${repo.page}/runs?plan=reuse`);
  await page.getByText("No pipeline matches").waitFor();
  const commit = await push({ "docs/luck": "good\n" });
  const { of, summary } = await settled(repo, commit, 2);
  await page.getByText("its inputs and scope match").waitFor();
  expect(summary).toMatchObject({ executed: 1, reused: 1, counts: { failed: 1, carried: 1 } });
  expect(of["site.yml"]).toMatchObject({ status: "success", plan: "reuse", artifactCount: 1 });
  expect(await outputOf(of["site.yml"]!)).not.toContain("vendor of");

  await page.goto(`${repo.page}/commit/${commit}`);
  expect(await page.locator(".ev-checks").innerText()).toMatch(
    /1 executed, 1 reused\s+failed\s+carries[^]*expected 11, got 10/,
  );
  await page.getByRole("link", { name: "unit.yml", exact: true }).click();
  await page.getByRole("link", { name: "Next" }).click();
  await page.getByText("adds zero to 60").waitFor();
  await page.getByLabel("Test or file").fill("TURN waits");
  await page.getByRole("button", { name: "Find" }).click();
  await page.waitForURL(/q=TURN/);
  expect(await page.locator("#processes .ev-name").allTextContents()).toEqual(["waits its turn"]);
  await page.getByRole("link", { name: "waits its turn" }).click();
  await page.getByText("both passed and failed").waitFor();
  expect(await page.locator("#history .ev-state .unseen").allTextContents()).toEqual([
    "passed",
    "failed",
  ]);

  const history = page.url();
  await page.setViewportSize({ width: 375, height: 800 });
  const paths = [
    "health",
    "runs",
    `runs/${of["site.yml"]!.id}`,
    `commit/${commit}`,
    "commits/main",
  ];
  for (const url of [history, ...paths.map((path) => `${repo.page}/${path}`)]) {
    await page.goto(url);
    expect(await pageFaults(page)).toEqual([]);
  }
  expect(await page.locator(".ev-mark").first().innerText()).toMatch(
    /1\/3 areas\s+2 runs\s+1 reused/,
  );
  expect(page.errors).toEqual([]);

  const path = new URLSearchParams({ path: "dist/naïve #1.html" });
  const download = await fetch(`${repo.page}/runs/${of["site.yml"]!.id}/artifact?${path}`);
  expect(await download.text()).toBe("<h1>Sums</h1>\n");
  expect(await ci("download", "HEAD", "--dir", "../saved")).toContain("naïve #1.html");
  expect(await readFile(join(repo.folder, "../saved/site.yml/dist/naïve #1.html"), "utf8")).toBe(
    "<h1>Sums</h1>\n",
  );
  expect(await ci("health")).toMatch(
    /Slowest\n +\ds +Slow build[^]*Flakiest\n +1× +waits its turn src\/sum.sh\n$/,
  );
  expect(await ci("tests", "--status", "failed")).toMatch(
    /carries.*expected 11, got 10\nwarning: site.yml/,
  );
  expect(await ci("view")).toContain("site.yml: reuse, because its inputs and scope match");
  expect(await ci("evidence")).toMatch(/site.yml: reuse, because[^]*release.yml: skip, because/);
});

test("a change of inputs or secrets, or force, ends reuse, and a branch reads main's cache", async () => {
  await push({ "site/index.html": "<h1>More sums</h1>\n" }, "--push-option=skip-ci");
  expect(await areas()).toMatchObject({ site: "stale" });

  await repo.git("switch", "--create", "topic");
  await repo.git("rm", ".tangled/workflows/unit.yml");
  const commit = await push({});
  const changed = (await settled(repo, commit, 1)).of["site.yml"]!;
  expect(changed).toMatchObject({
    plan: "run",
    reason: expect.stringMatching(/^its inputs changed/),
  });
  expect(await outputOf(changed)).toMatch(/vendor of main\Wstore of main/);

  const rerun = async (attempt: number, force: boolean) => {
    await repo.spindle.procedure("dev.skein.pipeline.rerun", {
      repo: repo.uri,
      pipeline: changed.pipeline,
      force,
    });
    return (await settled(repo, commit, attempt)).of["site.yml"]!.reason;
  };
  await using page = await openPage();
  await page.goto(`${repo.page}/commit/${commit}`);
  expect(await rerun(2, true)).toBe("a re-run forced the work");
  await page.getByText("a re-run forced the work").waitFor();
  await page.goto(`${repo.page}/commits/topic`);
  await repo.spindle.procedure("sh.tangled.repo.addSecret", {
    repo: repo.uri,
    key: "TOKEN",
    value: "rotated-value",
  });
  expect(await rerun(3, false)).toMatch(/^the secrets changed/);
  await page.getByText("3 runs").waitFor();
});

test("after a failure and after a crash, a retry runs only what was unfinished", async () => {
  const hidden = await newCiRepo(forge, { visibility: "private" });
  const { sha, pipeline } = await hidden.pushWorkflows({ "shards.yml": SHARDS });
  const retry = () =>
    hidden.spindle.procedure("dev.skein.pipeline.rerun", {
      repo: hidden.uri,
      pipeline: hidden.pipelineUri(pipeline),
    });
  expect((await settled(hidden, sha, 1)).summary?.counts).toMatchObject({
    passed: 1,
    failed: 1,
    unfinished: 2,
  });

  await retry();
  await expect.poll(checkpoints, { timeout: 60_000 }).toContain("passed one\npassed two\n");
  await own.killAndRestart();
  await settled(hidden, sha, 2);
  await retry();
  const { of, summary } = await settled(hidden, sha, 3);
  expect(of["shards.yml"]).toMatchObject({
    status: "success",
    plan: "resume",
    source: { attempt: 2 },
  });
  expect(summary?.counts).toMatchObject({ passed: 4, carried: 2, unfinished: 0 });

  const health = await hidden.spindle.query("dev.skein.ci.getHealth", { repo: hidden.uri });
  expect(health).toMatchObject({ branch: "main", commit: sha });
  await expect(anyone.query("dev.skein.ci.listRuns", { repo: hidden.uri })).rejects.toMatchObject({
    tag: "RepoNotFound",
  });
  await expect(
    anyone.query("dev.skein.ci.getRun", { repo: repo.uri, run: of["shards.yml"]!.id }),
  ).rejects.toMatchObject({ tag: "RunNotFound" });
  expect((await fetch(`${hidden.page}/runs`)).status).toBe(404);
});

test("a matrix runs one workflow for each combination", async () => {
  const other = await newCiRepo(forge);
  const { pipeline } = await other.pushWorkflows({
    "m.yml": workflow(['echo "go $GO"'], "matrix: { variables: { GO: [1.20, tip/next] } }"),
  });
  for (const [name, value] of [
    ["m.yml (1.20)", "1.20"],
    ["m.yml (tip-next)", "tip/next"],
  ] as const) {
    expect(await resultOf(forge, pipeline, name)).toMatchObject({ status: "success" });
    expect(await outputOf({ pipeline, workflow: name })).toContain(`go ${value}`);
  }
});
