import { randomBytes } from "node:crypto";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createRepo } from "@skein/forge/repos/create";
import { repoUri } from "@skein/atproto/names";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startCaddy } from "../support/caddy.ts";
import { Forge, run, TestRepo, workflow } from "../support/forge.ts";
import { databaseSetting, emptyDatabase } from "../support/postgres.ts";
import { newUser, TestKnot } from "../support/knot.ts";
import { startReceiver } from "../support/receiver.ts";
import { freePort, newCiRepo, registryOf, startProgram } from "../support/spindle.ts";
import { logOf, printed, resultOf } from "../support/streams.ts";
import { SKEIN, whileDown } from "../support/up.ts";

const forge = await Forge.shared();
const { network } = forge;
const PREFIXES = { knot: "KNOT_SERVER_", spindle: "SPINDLE_SERVER_", appview: "APPVIEW_" };
const NAMES = Object.keys(PREFIXES) as (keyof typeof PREFIXES)[];
const bin = (name: string) => join(SKEIN, "..", name);
const textAt = async (url: string) => (await fetch(url)).text();

async function commitLfsFile(repo: TestRepo) {
  const contents = randomBytes(200_000).toString("hex");
  await repo.git("lfs", "install", "--local");
  await repo.git("lfs", "track", "*.bin");
  await repo.commit({ "data.bin": contents });
  return contents;
}

describe("what init writes, behind the Caddyfile", () => {
  const cleanup = new AsyncDisposableStack();
  const site = {};
  let dir: string;
  let user: Awaited<ReturnType<typeof newUser>>;
  let doctorWithoutProxy: string;
  const command = (name: string, ...args: string[]) =>
    run(bin(name), [...args, "--config", join(dir, `${name}.env`)]);

  async function initAndStart(name: (typeof NAMES)[number]) {
    const extra = {
      knot: [
        `KNOT_SERVER_SSH_LISTEN_ADDR=127.0.0.1:${await freePort()}`,
        `APPVIEW_ENDPOINT=${site.appview.url}`,
      ],
      spindle: [
        `SPINDLE_PIPELINES_NIXERY=${registryOf(forge)}`,
        "SPINDLE_PIPELINES_NETWORK=none",
        ...(network.dockerHost ? [`DOCKER_HOST=${network.dockerHost}`] : []),
      ],
      appview: [],
    };
    const local = [
      `LISTEN_ADDR=${site[name].back}`,
      `METRICS_LISTEN_ADDR=${site[name].metrics}`,
      "DEV=true",
      "OUTBOUND=loopback",
      `PLC_URL=${network.plc}`,
      `JETSTREAM_ENDPOINT=${network.jetstream}`,
      `HANDLE_RESOLVER_URL=${network.pds}`,
    ];
    const settings = [...local.map((each) => PREFIXES[name] + each), ...extra[name]].flatMap(
      (each) => ["--set", each],
    );
    const args = [
      "init",
      "--hostname",
      site[name].host,
      "--dir",
      join(dir, name),
      ...settings,
      ...(name === "appview" ? [] : ["--owner", user.handle]),
    ];
    expect((await command(name, ...args)).output).toContain(`reverse_proxy ${site[name].back}`);
    expect((await command(name, ...args)).output).toContain("already exists");
    cleanup.use(
      await startProgram([bin(name), "--config", join(dir, `${name}.env`)], {}, "listening"),
    );
  }

  beforeAll(async () => {
    dir = await mkdtemp(join(forge.dir, "hosting-"));
    user = await newUser(forge);
    for (const name of NAMES) {
      const [front, back, metrics] = [await freePort(), await freePort(), await freePort()];
      site[name] = {
        host: `localhost:${front}`,
        url: `http://localhost:${front}`,
        back: `127.0.0.1:${back}`,
        metrics: `127.0.0.1:${metrics}`,
      };
    }
    const started = NAMES.map(initAndStart);
    await Promise.all(started).finally(() => Promise.allSettled(started));
    doctorWithoutProxy = (await command("spindle", "doctor")).stdout;

    const variables = NAMES.flatMap((name) => [
      [`${name.toUpperCase()}_HOST`, site[name].url],
      [`${name.toUpperCase()}_UPSTREAM`, site[name].back],
    ]);
    cleanup.use(await startCaddy(dir, Object.fromEntries(variables)));
    for (const name of ["knot", "spindle"] as const)
      await user.session.put(`sh.tangled.${name}`, site[name].host, {
        createdAt: new Date().toISOString(),
      });
  });
  afterAll(() => cleanup.disposeAsync());

  /** A repository on these services, which is pushed to over HTTP. */
  async function newProxiedRepo(name: string) {
    const id = await createRepo(user.session, {
      name,
      knotUrl: site.knot.url,
      spindle: site.spindle.host,
    });
    const { secret } = await user.session
      .service("knot", site.knot.url)
      .procedure("dev.skein.token.create", { name, scope: "write" });
    const hosted = new Forge(forge.dir, {
      ...network,
      knot: site.knot.url,
      spindle: site.spindle.url,
    });
    const repo = new TestRepo(hosted, name);
    await mkdir(repo.folder, { recursive: true });
    await repo.git("init", "--initial-branch=main");
    await repo.git(
      "remote",
      "add",
      "origin",
      `http://git:${secret}@${site.knot.host}/${user.did}/${name}`,
    );
    return Object.assign(repo, { uri: repoUri(id) });
  }

  test("doctor finds faults until the proxy runs and the owner has registered", async () => {
    expect(doctorWithoutProxy).toMatch(/FAULT +hostname: .*\n +fix: point [^]*FAULT +owner/);
    for (const { code, output } of await Promise.all(NAMES.map((name) => command(name, "doctor"))))
      expect(code, output).toBe(0);
  });

  test("git, LFS and WebSockets pass the proxy", async () => {
    const repo = await newProxiedRepo("proxied");
    await commitLfsFile(repo);
    const { pipeline } = await repo.pushWorkflows({ "a.yml": workflow(["wc -c < data.bin"]) });
    expect(printed(await logOf(repo.forge, pipeline, "a.yml"))).toBe("400000");
    await expect
      .poll(() => textAt(`${site.appview.url}/${user.handle}/proxied/pipelines`))
      .toContain("Passed");
  });

  test("metrics count a push and a failed webhook, on a port of their own", async () => {
    const repo = await newProxiedRepo("counted");
    using receiver = await startReceiver([404]);
    const hooks = user.session.service("appview", site.appview.url);
    const hook = { repo: repo.uri, url: receiver.url, events: ["push"] };
    await expect.poll(() => hooks.procedure("dev.skein.webhook.create", hook)).toBeDefined();
    const { pipeline } = await repo.pushWorkflows({ "a.yml": workflow(["true"]) });
    await resultOf(repo.forge, pipeline, "a.yml");
    await textAt(`${site.appview.url}/${user.handle}/counted/pipelines`);

    await expect
      .poll(() => textAt(`http://${site.appview.metrics}/metrics`))
      .toMatch(
        /^skein_failed_deliveries_total{kind="webhook"} 1$[^]*^skein_pending_deliveries 0$/m,
      );
    const [knot, spindle, appview] = await Promise.all(
      NAMES.map((name) => textAt(`http://${site[name].metrics}/metrics`)),
    );
    expect(knot).toMatch(/^skein_push_seconds_count [1-9]/m);
    expect(spindle).toMatch(/^skein_queue_depth 0/m);
    expect(spindle).toMatch(/^skein_stream_lag_seconds_count{stream="knot"} [1-9]/m);
    expect(appview).toMatch(/^skein_request_seconds_count{kind="page",status="2xx"} [1-9]/m);
    expect((await fetch(`${site.knot.url}/metrics`)).status).toBe(404);
  });
});

test("Docker reads the whole Dockerfile", async () => {
  // No base image can be had here, so it is asked for a stage that it can only miss after reading them all.
  const input = await readFile(join(SKEIN, "../../deploy/Dockerfile"), "utf8");
  const env = {
    DOCKER_BUILDKIT: "0",
    ...(network.dockerHost && { DOCKER_HOST: network.dockerHost }),
  };
  const build = async (text: string) =>
    (await run("docker", ["build", "--target", "absent", "-"], { input: text, env })).output;
  expect(await build(input)).toMatch(/target.*absent/);
  expect(await build(`${input}MISTAKE here\n`)).toContain("unknown instruction");
});

test("a knot that is told to stop refuses new pushes, and finishes the one in flight", async () => {
  const knot = await TestKnot.start(forge);
  await using _stop = { [Symbol.asyncDispose]: () => knot.stop("SIGKILL") };
  const repo = await knot.newRepo();
  const sha = await repo.commit();
  const [arrived, release] = ["arrived", "release"].map((name) => join(knot.dir, name));
  await run("mkfifo", [arrived!, release!]);
  await mkdir(join(knot.dir, "repos/hooks/pre-receive.d"), { recursive: true });
  await writeFile(
    join(knot.dir, "repos/hooks/pre-receive.d/hold"),
    `#!/bin/sh\necho > '${arrived}'\ncat '${release}'\n`,
    { mode: 0o755 },
  );

  const pushed = repo.attempt(["push", "origin", "main"]);
  await readFile(arrived!);
  const stopped = knot.stop();
  await expect.poll(() => textAt(`${knot.url}/readyz`)).toContain("stopping");
  expect(await textAt(`${knot.url}/healthz`)).toContain("alive");
  expect((await repo.attempt(["push", "origin", "main:other"])).output).toContain(
    "the knot is stopping",
  );
  await writeFile(release!, "");
  expect((await pushed).code).toBe(0);
  await stopped;
  expect((await run("git", ["-C", repo.bare, "rev-parse", "main"])).stdout.trim()).toBe(sha);
});

test("a knot refuses an empty database beside its repositories, and leaves it empty", async () => {
  const knot = await TestKnot.start(forge);
  const repo = await knot.newRepo().finally(() => knot.stop());
  const path = join(knot.dir, "other.db");
  const other = { KNOT_SERVER_DB_PATH: path, ...(await databaseSetting("KNOT_SERVER_", path)) };
  const start = () => run(bin("knot"), ["server"], { env: { ...knot.env, ...other } });
  const refusal = { code: 1, output: expect.stringContaining(`is empty, but ${repo.bare} exists`) };
  expect([await start(), await start()]).toMatchObject([refusal, refusal]);
});

test("doctor tells a PLC directory from another server", async () => {
  const knot = await TestKnot.start(forge);
  await using _stop = { [Symbol.asyncDispose]: () => knot.stop() };
  const doctor = async (KNOT_SERVER_MINT_PLC_URL: string) =>
    (await run(bin("knot"), ["doctor"], { env: { ...knot.env, KNOT_SERVER_MINT_PLC_URL } })).stdout;
  expect(await doctor(network.plc)).toMatch(/ok +minting/);
  expect(await doctor(network.pds)).toMatch(
    /FAULT +minting: .* does not answer as a PLC directory/,
  );
});

/** Runs `backup` or `restore` with a running service's settings, on a new folder of backups. */
async function operator() {
  const { pids } = (await Forge.shared()).network;
  const settings = {};
  for (const name of NAMES) {
    const pairs = (await readFile(`/proc/${pids[name]}/environ`, "utf8"))
      .split("\0")
      .filter((pair) => /^(KNOT|SPINDLE|APPVIEW)_/.test(pair));
    settings[name] = Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s).slice(0, 2)));
  }
  const backups = await mkdtemp(join(forge.dir, "backups-"));
  return (name: string, verb: string, { from = name, env = {} } = {}) =>
    run(bin(name), [verb, join(backups, from)], { env: { ...settings[name], ...env } });
}

test("a backup that would miss the knot's host key is refused", async () => {
  const operate = await operator();
  expect(await operate("knot", "backup", { env: { KNOT_SERVER_STATE_DIR: "" } })).toMatchObject({
    code: 1,
    output: expect.stringContaining("SSH host key"),
  });
});

test("a restore overwrites nothing, and takes no other service's backup", async () => {
  const operate = await operator();
  for (const { code, output } of await Promise.all(NAMES.map((name) => operate(name, "backup"))))
    expect(code, output).toBe(0);
  expect((await operate("knot", "restore")).output).toContain("overwrites nothing");
  expect((await operate("appview", "restore")).output).toContain("overwrites nothing");
  expect((await operate("knot", "restore", { from: "spindle" })).output).toContain(
    "is a backup of a spindle",
  );
});

test("backups taken during pushes restore refs, LFS objects, secrets, runs and issues into empty folders", async () => {
  const repo = await newCiRepo(forge);
  const contents = await commitLfsFile(repo);
  await repo.spindle.procedure("sh.tangled.repo.addSecret", {
    repo: repo.uri,
    key: "WORD",
    value: "sesame",
  });
  const first = await repo.pushWorkflows({
    "a.yml": workflow(['test "$WORD" = sesame && echo kept']),
  });
  await repo.git("tag", "--annotate", "--message=One", "v1");
  await repo.git("push", "origin", "v1");
  const open = (title: string) =>
    repo.session.create("sh.tangled.repo.issue", {
      repo: repo.uri,
      title,
      createdAt: new Date().toISOString(),
    });
  const dropped = await open("Dropped");
  await open("Numbered");
  await repo.session.delete("sh.tangled.repo.issue", dropped);
  const appview = new XrpcClient(network.appview, { name: "appview" });
  const path = { repo: `${forge.owner.did}/${repo.name}` };
  const shown = async () => ({
    ...(await appview.query("dev.skein.appview.listIssues", path)),
    ...(await appview.query("dev.skein.appview.listPipelines", path)),
  });
  await expect
    .poll(shown)
    .toMatchObject({ issues: [{ number: 2 }], pipelines: [{ status: "success" }] });
  const [before, refs] = [await shown(), await repo.git("ls-remote", "origin", "main", "v1*")];

  const operate = await operator();
  let isDone = false;
  const backedUp = Promise.all(NAMES.map((name) => operate(name, "backup"))).finally(
    () => (isDone = true),
  );
  const tips: string[] = [];
  while (!isDone) {
    tips.push(await repo.commit());
    await repo.git("push", "-o", "skip-ci", "origin", "HEAD:refs/heads/busy");
  }
  for (const { code, output } of await backedUp) expect(code, output).toBe(0);

  await whileDown(forge.dir, NAMES, async () => {
    for (const name of NAMES)
      await rm(join(forge.dir, name), { recursive: true, force: true, maxRetries: 5 });
    for (const name of NAMES) await emptyDatabase(join(forge.dir, name, `${name}.db`));
    for (const { code, output } of await Promise.all(NAMES.map((name) => operate(name, "restore"))))
      expect(code, output).toBe(0);
  });
  expect(await shown()).toEqual(before);
  expect(await repo.git("ls-remote", "origin", "main", "v1*")).toBe(refs);
  expect(["", ...tips]).toContain((await repo.git("ls-remote", "origin", "busy")).split("\t")[0]);
  expect(
    (await run("git", ["fsck", "--strict"], { cwd: join(forge.dir, "knot/repos", path.repo) }))
      .code,
  ).toBe(0);
  expect(await textAt(`${repo.page}/raw/main/data.bin`)).toBe(contents);
  expect(printed(await logOf(forge, first.pipeline, "a.yml"))).toBe("kept");
  const second = await repo.pushWorkflows({});
  expect(await resultOf(forge, second.pipeline, "a.yml")).toMatchObject({ status: "success" });
});
