// How storing a test report, and opening its page, grow from 10,000 tests to 100,000.
// Usage: scripts/with-tools node bench/src/evidence.ts
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SKEIN, startNetwork } from "../../e2e/support/up.ts";
import { readMessages } from "../../lib/runtime/src/http/read-messages.ts";
import { openSocket } from "../../lib/runtime/src/outbound/client.ts";

const SIZES = [10_000, 100_000];
const ROUNDS = 3;
const PAGE_LOADS = 41;
const STORE_TARGET = 12;
/** "As fast", with room for noise. */
const PAGE_TARGET = 1.25;

const dir = mkdtempSync(join(tmpdir(), "skein-bench-"));
const work = join(dir, "work");
const { network, stop } = await startNetwork(dir, { args: ["--engine", "host"] });
const repo = `${network.accounts[0].handle}/reports`;
const env = {
  ...process.env,
  SKEIN_NETWORK: join(dir, "network.json"),
  GIT_SSH_COMMAND: `ssh -F '${dir}/ssh_config'`,
};

function run(program: string, ...args: string[]): string {
  return String(execFileSync(program, args, { cwd: work, env, stdio: "pipe" }));
}

async function* jsonMessages<Message>(url: string): AsyncGenerator<Message> {
  const socket = openSocket(url.replace("http", "ws"));
  for await (const text of readMessages(socket, AbortSignal.timeout(300_000)))
    yield JSON.parse(text);
}

/** Files of 50 tests, of which one in a hundred fails. */
function junit(count: number): string {
  const failure = `<failure message="expected 1 to be 2">${"at a frame of the stack\n".repeat(10)}</failure>`;
  const tests = Array.from(
    { length: count },
    (_, n) =>
      `<testcase classname="src/part-${Math.floor(n / 50)}.test.ts" name="handles case ${n}" time="0.0${n % 97}">${n % 100 ? "" : failure}</testcase>`,
  );
  return `<testsuites><testsuite>${tests.join("\n")}</testsuite></testsuites>`;
}

/** Pushes a report. The step does nothing, so its span in the log is the time to read and store it. */
async function store(report: string): Promise<{ ms: number; page: string }> {
  writeFileSync(join(work, "report.xml"), report);
  run("git", "add", ".");
  run(
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--message",
    "Report",
  );
  const { stderr } = spawnSync("git", ["push", `${network.knotSsh}/${repo}`, "main"], {
    cwd: work,
    env,
  });
  const pipeline = /pipelines\/(\w+)/.exec(String(stderr))?.[1];
  if (!pipeline) throw new Error(`the push started no pipeline: ${stderr}`);
  const commit = run("git", "rev-parse", "HEAD").trim();
  for await (const { event } of jsonMessages<{ event: { pipeline: string } }>(
    `${network.spindle}/events?cursor=1`,
  )) {
    if (!event.pipeline.endsWith(pipeline)) continue;
    const path = `${new URL(network.knot).host}/${pipeline}/test.yml`;
    const log = await Array.fromAsync(
      jsonMessages<{ kind: string; time: string }>(`${network.spindle}/logs/${path}`),
    );
    const [start = 0, end = 0] = log
      .filter(({ kind }) => kind === "control")
      .slice(-2)
      .map(({ time }) => Date.parse(time));
    const [done] = JSON.parse(
      run(SKEIN, "ci", "evidence", commit, "-R", repo, "--output", "json"),
    ).runs;
    return { ms: end - start, page: `${network.appview}/${repo}/runs/${done.id}` };
  }
  throw new Error("the spindle closed its stream");
}

async function open(page: string, expected: string): Promise<number> {
  const start = performance.now();
  const html = await (await fetch(page)).text();
  if (!html.includes(expected)) throw new Error(`${page} does not say "${expected}"`);
  return performance.now() - start;
}

function compare(what: string, times: number[][], target: number): void {
  const [small = 0, large = 0] = times.map(
    (each) => each.toSorted((a, b) => a - b)[each.length >> 1],
  );
  const ratio = large / small;
  console.log(
    `${what}: ${small.toFixed(0)} ms and ${large.toFixed(0)} ms, ${ratio.toFixed(2)} times (target: ${target})`,
  );
  if (ratio > target) process.exitCode = 1;
}

try {
  mkdirSync(join(work, ".tangled/workflows"), { recursive: true });
  writeFileSync(
    join(work, ".tangled/workflows/test.yml"),
    "steps: [{ command: 'true', reports: report.xml }]",
  );
  run("git", "init", "--initial-branch=main");
  run(SKEIN, "repo", "create", "reports");

  // Cut off, it also warms the spindle up.
  const { page: broken } = await store(junit(20_000).slice(0, -40));
  for (const expected of ["cannot be read in full", 'data-status="success"'])
    await open(broken, expected);
  console.log("a malformed report gives a warning, and its step still passes");

  const stores: number[][] = [[], []];
  const loads: number[][] = [[], []];
  const pages: string[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, size] of SIZES.entries()) {
      const { ms, page } = await store(junit(size));
      stores[index]?.push(ms);
      pages[index] = page;
    }
  }
  for (let load = 0; load < PAGE_LOADS; load++) {
    for (const [index, size] of SIZES.entries())
      loads[index]?.push(
        await open(pages[index] ?? "", `${(size * 0.99).toLocaleString("en")} passed`),
      );
  }
  compare("storing 10,000 and 100,000 tests", stores, STORE_TARGET);
  compare("opening their pages", loads, PAGE_TARGET);
} finally {
  await stop();
  rmSync(dir, { recursive: true, force: true });
}
