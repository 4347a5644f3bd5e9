// What one repository and one run cost on PostgreSQL, and how pages and the queue hold up at size.
// Usage: scripts/with-tools node bench/src/scaling.ts [REPOSITORIES]
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempDisposable } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type * as ws from "ws";
import { createDatabase, query } from "../../e2e/support/postgres.ts";
import { freePort, startPostgres } from "../../e2e/support/servers.ts";
import { initBare } from "../../lib/git/src/init.ts";
import { transact } from "../../lib/runtime/src/database/transact.ts";
import { cursorAt, tidOfCursor } from "../../lib/runtime/src/events/frame.ts";
import { readSpindleConfig } from "../../spindle/src/config.ts";
import { createSpindleContext } from "../../spindle/src/context.ts";
import { storeStep } from "../../spindle/src/evidence/store-step.ts";
import { admit, type Arrival } from "../../spindle/src/queue/admit.ts";
import type { Job } from "../../spindle/src/queue/jobs.ts";
import { claimNext, finish } from "../../spindle/src/queue/transitions.ts";
import { median, timed } from "./rig/measure.ts";

const REPOS = Number(process.argv[2] ?? 1_000_000);
const REPOS_AN_ACCOUNT = 4;
const SAMPLE = 1000;
const RUNS = 300;
const WAITING_REPOS = 10_000;
const TESTS_A_RUN = 200;
const OWNER = `did:plc:${"a".repeat(24)}`;
const WORKFLOW = `when:\n  - event: push\n    branch: main\ndependencies:\n  nixpkgs: [nodejs]\nsteps:\n${["ci", "run lint", "run build", "test"].map((each) => `  - name: ${each}\n    command: npm ${each}\n`).join("")}`;

await using cleanup = new AsyncDisposableStack();
const { path: dir } = cleanup.use(await mkdtempDisposable(join(tmpdir(), "skein-scaling-")));
const postgres = cleanup.use(await startPostgres({ isDurable: true }));
// It stands for every other host, and has nothing.
const nobody = createServer((_request, response) => response.writeHead(404).end());
await once(nobody.listen(0, "127.0.0.1"), "listening");
cleanup.defer(() => nobody.close().closeAllConnections());
const host = `localhost:${(nobody.address() as AddressInfo).port}`;

function report(what: string, value: number, unit: string): void {
  const figure = Number(value.toPrecision(3)).toLocaleString("en");
  console.log(`| ${what} | ${figure} ${unit} | load ${loadavg()[0]?.toFixed(1)} |`);
}

async function settings(name: string, prefix: string): Promise<Record<string, string>> {
  const values = {
    HOSTNAME: host,
    OWNER,
    LISTEN_ADDR: `127.0.0.1:${await freePort()}`,
    DB_URL: await createDatabase(postgres.url, name),
    DB_PATH: join(dir, name),
    LOG_DIR: join(dir, "logs"),
    LOG_LEVEL: "error",
    OUTBOUND: "loopback",
    DEV: "true",
    PLC_URL: `http://${host}`,
    HANDLE_RESOLVER_URL: `http://${host}`,
    JETSTREAM_ENDPOINT: `ws://${host}/subscribe`,
  };
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [prefix + key, value]));
}

async function bytesOf(url: string, tables: string[]): Promise<number> {
  await query(url, `vacuum full analyze ${tables.join(", ")}`);
  const sizes = tables.map((table) => `pg_total_relation_size('${table}')`);
  return Number((await query(url, `select ${sizes.join(" + ")} as bytes`))[0].bytes);
}

async function medianMs(
  rounds: number,
  work: (round: number) => Promise<unknown>,
): Promise<number> {
  const samples = [];
  for (let round = 0; round < rounds; round++) samples.push(await timed(() => work(round)));
  return median(samples);
}

async function measureKnot(): Promise<void> {
  const folder = join(dir, "empty");
  await initBare(folder, "main");
  const du = (flag: string): number => parseInt(String(execFileSync("du", ["-s", flag, folder])));
  report("An empty repository on the knot's disk", du("-k"), `KiB in ${du("--inodes")} inodes`);
}

function repoEvent(index: number): string {
  const collection = "sh.tangled.repo";
  const record = {
    $type: collection,
    name: `project-${index}`,
    knot: host,
    description: `A library that does one thing, the ${index}th of its kind, and does it well`,
    createdAt: new Date(1.6e12 + index * 60_000).toISOString(),
  };
  const rkey = tidOfCursor(cursorAt(1.6e12 + index));
  const commit = {
    operation: "create",
    collection,
    rkey,
    rev: rkey,
    cid: `bafyrei${"a".repeat(52)}`,
    record,
  };
  return JSON.stringify({ did: OWNER, time_us: Date.now() * 1000, kind: "commit", commit });
}

async function measureAppview(): Promise<void> {
  const env = await settings("appview", "APPVIEW_");
  const url = env.APPVIEW_DB_URL ?? "";
  const { WebSocketServer } = createRequire(new URL("../../e2e/", import.meta.url))(
    "ws",
  ) as typeof ws;
  const subscribed = once(
    new WebSocketServer({ server: nobody, path: "/subscribe" }),
    "connection",
  );
  const appview = fork(join(import.meta.dirname, "../../dist/appview.js"), { env });
  cleanup.defer(async () => void (appview.kill("SIGKILL"), await once(appview, "exit")));
  await once(appview, "message");
  const [jetstream] = (await subscribed) as [ws.WebSocket];
  const ingestMs = await timed(async () => {
    for (let index = 0; index < SAMPLE; index++) jetstream.send(repoEvent(index));
    while ((await query(url, "select count(*) from repos"))[0].count < SAMPLE)
      await setTimeout(100);
  });
  report("Indexing one record from Jetstream", ingestMs / SAMPLE, "ms");

  // The rest are copies of those, under other accounts.
  const did = `'did:plc:' || translate(left(md5(copy || ' ' || substr(name, 9)::int / ${REPOS_AN_ACCOUNT}), 24), '0189', 'wxyz')`;
  const copies = `generate_series(2, ${Math.ceil(REPOS / SAMPLE)}) as copy`;
  await query(
    url,
    `insert into repos (owner_did, rkey, uri, name, knot, description, website, topics, labels, search_text, created_at)
      select ${did}, rkey, 'at://' || ${did} || '/sh.tangled.repo/' || rkey, name, knot, description, website, topics, labels, search_text,
        to_char(created_at::timestamp + copy * interval '1 day', 'YYYY-MM-DD"T"HH24:MI:SS".000Z"')
      from repos, ${copies};
    insert into record_versions select owner_did, 'sh.tangled.repo', rkey, rkey, repeat('a', 59) from repos where owner_did != '${OWNER}';
    insert into handles select distinct owner_did, right(owner_did, 12) || '.test' from repos on conflict do nothing;
    analyze`,
  );
  const tables = ["repos", "record_versions", "handles"].map(
    (table) => `pg_total_relation_size('${table}')`,
  );
  const [{ bytes, count }] = await query(
    url,
    `select ${tables.join(" + ")} as bytes, (select count(*) from repos)`,
  );
  report(`A repository in the appview's database, of ${count}`, bytes / count, "bytes");
  const pages = {
    "A repository's issues": `/${OWNER}/project-7/issues`,
    "The timeline": "/timeline",
    "A search that finds nothing": "/search?q=zebra",
  };
  for (const [name, path] of Object.entries(pages)) {
    const read = async (): Promise<void> => {
      const response = await fetch(`http://${env.APPVIEW_LISTEN_ADDR}${path}`, {
        signal: AbortSignal.timeout(120_000),
      });
      if (!response.ok) throw new Error(`${path} answered ${response.status}`);
      await response.text();
    };
    report(name, await medianMs(5, read), "ms");
  }
  const hosts = (): Promise<unknown> => query(url, "select distinct knot, spindle from repos");
  report("Listing the hosts to follow", await medianMs(3, hosts), "ms");
}

async function measureSpindle(): Promise<void> {
  const env = await settings("spindle", "SPINDLE_SERVER_");
  const url = env.SPINDLE_SERVER_DB_URL ?? "";
  await using stack = new AsyncDisposableStack();
  const context = await createSpindleContext(readSpindleConfig(env), stack);
  const repo = { ownerDid: OWNER, rkey: "3l22222222222" };
  await context.db
    .insertInto("repos")
    .values({ ...repo, name: "project", knot: host, since: "" })
    .execute();
  const sha = "c0ffee".repeat(7).slice(2);
  const arrival = {
    knot: host,
    repo,
    isPrivate: false,
    commitId: sha,
    trigger: {
      kind: "push",
      push: { ref: "refs/heads/main", oldSha: sha, newSha: sha },
      repo: { knot: host, did: OWNER, repo: "project", defaultBranch: "main" },
    },
    workflow: { name: "test.yml", engine: "nixery", raw: WORKFLOW },
  } as Arrival;
  const jobs: Job[] = [];
  const claim = async (): Promise<void> => {
    const job = await claimNext(context);
    if (!job) throw new Error("no job was waiting");
    jobs.push(job);
    await finish(context, job.id, { status: "success" });
  };
  const run = async (index: number): Promise<void> => {
    await transact(context.db, (tx) =>
      admit(context, tx, { ...arrival, pipelineRkey: `3l${1e10 + index}` }),
    );
    await claim();
  };
  const commit = (): Promise<unknown> =>
    context.db.updateTable("repos").set({ since: "" }).execute();
  report("Yardstick: writing one row", await medianMs(RUNS, commit), "ms");
  report("Queueing, starting and finishing a run", await medianMs(RUNS, run), "ms");
  report("A run's job and status events", (await bytesOf(url, ["jobs", "events"])) / RUNS, "bytes");

  const tests = Array.from({ length: TESTS_A_RUN }, (_, index) => ({
    path: `test/feature-${index >> 4}.test.ts`,
    title: `the feature > handles the case numbered ${index}`,
    status: "passed" as const,
    durationMs: index,
  }));
  const store = (index: number): Promise<unknown> => {
    const step = {
      step: 1,
      name: "test",
      config: sha,
      scope: `${sha}${index}`,
      passed: 1,
      durationMs: 1,
    };
    return storeStep(context.db, jobs[index] as Job, step, { tests, warnings: [] });
  };
  report(`Storing a report of ${TESTS_A_RUN} tests`, await medianMs(100, store), "ms");
  report("That report", (await bytesOf(url, ["steps", "observations"])) / 100, "bytes");

  await query(
    url,
    `insert into jobs (id, knot, pipeline_rkey, workflow, owner_did, repo_rkey, request, status, attempt, is_private, commit_id, ref, is_trusted)
      select 'w' || n, knot, 'w' || n, workflow, owner_did, 'w' || n, request, 'pending', 1, 0, commit_id, ref, 1
      from (select * from jobs limit 1) as one, generate_series(1, ${WAITING_REPOS}) as n;
    analyze`,
  );
  report(
    `Starting and finishing a run while ${WAITING_REPOS} repositories wait`,
    await medianMs(20, claim),
    "ms",
  );
}

await measureKnot();
await measureSpindle();
await measureAppview();
