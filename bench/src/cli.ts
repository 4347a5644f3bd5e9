// How long the command takes to start, against a Node that does nothing.
// Usage: scripts/with-tools node bench/src/cli.ts [INSTALLED_SKEIN]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { SKEIN, startNetwork } from "../../e2e/support/up.ts";

const ROUNDS = 41;
const ISSUES = 30;

const skein = resolve(process.argv[2] ?? SKEIN);
const dir = mkdtempSync(join(tmpdir(), "skein-bench-"));
const { network, stop } = await startNetwork(dir, { args: ["--engine", "host"] });
const env = { ...process.env, SKEIN_NETWORK: join(dir, "network.json") };

function milliseconds(program: string, ...args: string[]): number {
  const start = performance.now();
  execFileSync(program, args, { cwd: dir, env });
  return performance.now() - start;
}

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0;

try {
  milliseconds(skein, "repo", "create", "bench");
  milliseconds("git", "init", "--quiet");
  milliseconds(
    "git",
    "remote",
    "add",
    "origin",
    `${network.knotSsh}/${network.accounts[0].handle}/bench`,
  );
  for (let issue = 1; issue <= ISSUES; issue++)
    milliseconds(skein, "issue", "create", "--title", `Issue ${issue}`);

  const rows = [
    { args: ["--help"], target: 2, times: [] as number[] },
    { args: ["issue", "list"], target: 5, times: [] as number[] },
  ];
  // Taking turns spreads the machine's other work evenly.
  const bare: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(milliseconds(process.execPath, "-e", "0"));
    for (const { args, times } of rows) times.push(milliseconds(skein, ...args));
  }
  console.log(`node -e 0: ${median(bare).toFixed(0)} ms`);
  for (const { args, target, times } of rows) {
    const ratio = median(times) / median(bare);
    console.log(
      `skein ${args.join(" ")}: ${median(times).toFixed(0)} ms, ${ratio.toFixed(1)} times (target: at most ${target})`,
    );
    if (ratio > target) process.exitCode = 1;
  }
} finally {
  await stop();
  rmSync(dir, { recursive: true, force: true });
}
