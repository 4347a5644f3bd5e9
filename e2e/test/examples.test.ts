// The projects in examples/, on a network that `npm start` runs behind a proxy.
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Forge, run, type TestRepo, workflow } from "../support/forge.ts";
import { RELEASES, startOfficeProxy } from "../support/office-proxy.ts";
import { SKEIN, startNetwork } from "../support/up.ts";

const ROOT = join(import.meta.dirname, "../..");
/** Each first run makes its image, and Go's also compiles the standard library. */
const SLOW = { timeout: 300_000 };

const dir = await mkdtemp(join(tmpdir(), "skein-examples-"));
const office = await startOfficeProxy();
const running = await startNetwork(dir, {
  bin: "npm",
  verb: ["--prefix", ROOT, "start", "--"],
  args: ["--engine", "docker", "--step-network"],
  env: { ...office.env, SPINDLE_PIPELINES_VARIABLES: '{"OWN":"kept"}' },
});
const forge = new Forge(dir, running.network);
afterAll(async () => {
  await running.stop();
  office.stop();
  await rm(dir, { recursive: true, force: true });
});

async function copyOf(example: string) {
  const repo = await forge.newRepo(example);
  await cp(join(ROOT, "examples", example), repo.folder, { recursive: true });
  await repo.commit();
  return repo;
}

/** Pushes, waits for the pipeline, and checks how each of its workflows ended. */
async function push(repo: TestRepo, ref: string, expected: Record<string, string>) {
  const output = await repo.git("push", "origin", ref);
  expect(output).not.toMatch(/warning|error/i);
  const pipeline = /pipelines\/(\w+)/.exec(output)![1]!;
  const ci = async (verb: string, ...args: string[]) =>
    (await forge.skein(["ci", verb, pipeline, ...args], repo.folder)).output;
  await ci("watch");
  const [view, logs] = await Promise.all([ci("view", "--output", "json"), ci("logs")]);
  const endings = JSON.parse(view).workflows.map(({ name, status, skipped }) => [
    name,
    skipped ? "skipped" : status,
  ]);
  expect(Object.fromEntries(endings), `${view}\n${logs}`).toEqual(expected);
  return logs;
}

async function listed(repo: TestRepo, ...args: string[]) {
  return JSON.parse((await forge.skein(["ci", ...args, "--output", "json"], repo.folder)).stdout);
}

test("Node migrates a PostgreSQL service, and tests against it", SLOW, async () => {
  const repo = await copyOf("node");
  expect(await push(repo, "main", { "test.yml": "success" })).toMatch(
    /added \d+ packages[^]*Applied 001-[^]*Applied 002-/,
  );
  expect(await listed(repo, "tests", "--search", "a transfer")).toMatchObject(
    Array(3).fill({ status: "passed" }),
  );

  // Without its second migration the database allows an overdraft.
  await rm(join(repo.folder, "migrations/002-no-overdrafts.sql"));
  const local = await run(SKEIN, ["ci", "run"], {
    cwd: repo.folder,
    env: { SKEIN_NETWORK: join(dir, "network.json"), XDG_CACHE_HOME: join(dir, "cache") },
  });
  expect(local).toMatchObject({ code: 1, output: expect.stringMatching(/pass 2[^]*fail 1/) });
});

test("Python runs once in each time zone", SLOW, async () => {
  const logs = await push(await copyOf("python"), "main", {
    "test.yml (UTC)": "success",
    "test.yml (America-New_York)": "success",
    "test.yml (Australia-Lord_Howe)": "success",
  });
  expect(logs.match(/test_the_shortest_day.* ok$/gm)).toHaveLength(3);
});

test("Go deploys the build of a tag, unless its tests fail", SLOW, async () => {
  const repo = await copyOf("go");
  const secret = await forge.skein(["secret", "set", "RELEASE_URL", "-b", RELEASES], repo.folder);
  expect(secret).toMatchObject({ code: 0 });
  const built = { "test.yml": "success", "build.yml": "success" };
  expect(await push(repo, "main", built)).toContain("--- PASS: TestCountWords");
  expect(office.uploads.size).toBe(0);

  await repo.git("tag", "--annotate", "--message", "First", "v1.0.0");
  await push(repo, "v1.0.0", { ...built, "deploy.yml": "success" });
  const program = join(dir, "tally");
  await writeFile(program, office.uploads.get(`${RELEASES}/tally-v1.0.0`)!, { mode: 0o755 });
  expect((await run(program, ["-version"])).stdout).toBe("tally v1.0.0\n");

  const source = await readFile(join(repo.folder, "main.go"), "utf8");
  await repo.commit({ "main.go": source.replace("ScanWords", "ScanLines") });
  await repo.git("tag", "v1.0.1");
  const stopped = { "test.yml": "failed", "build.yml": "skipped", "deploy.yml": "skipped" };
  expect(await push(repo, "v1.0.1", stopped)).toContain("--- FAIL: TestCountWords");
  expect(office.uploads.size).toBe(1);
});

test("a step fetches from a private repository, and has a network only if it may", async () => {
  expect(running.output).toMatch(/through a proxy[^]*--nixery/);
  const repo = await forge.newRepo("private", "--private");
  await repo.commit({}, "Elsewhere");
  await repo.git("push", "origin", "HEAD:other");
  const fetches = `git fetch origin other && test "$(git log -1 --format=%s FETCH_HEAD) $OWN" = "Elsewhere kept"`;
  await repo.pushWorkflows({
    "online.yml": workflow([fetches]),
    "offline.yml": workflow([fetches], "network: false"),
  });
  const endings = async () =>
    (await listed(repo, "runs")).map(({ workflow, status }) => `${workflow} ${status}`).sort();
  await expect.poll(endings).toEqual(["offline.yml failed", "online.yml success"]);
});
