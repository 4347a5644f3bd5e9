// The knot's own memory, idle and under large transfers, and its cost for a push of many refs.
// Usage: scripts/with-tools node bench/src/knot.ts [MIB]
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { SKEIN, startNetwork } from "../../e2e/support/up.ts";

const MIB = Number(process.argv[2] ?? 1024);
const FILE_MIB = 16;
const REFS = 5000;
const IDLE_MS = 15_000;
const IDLE_TARGET_MB = 150;
const ADDED_TARGET_MB = 50;

const dir = mkdtempSync(join(tmpdir(), "skein-bench-"));
const { network, stop } = await startNetwork(dir, { args: ["--engine", "host"] });
const env = {
  ...process.env,
  SKEIN_NETWORK: join(dir, "network.json"),
  GIT_SSH_COMMAND: `ssh -F '${dir}/ssh_config'`,
  GIT_CONFIG_GLOBAL: join(dir, "gitconfig"),
};

function run(program: string, args: string[], input = ""): string {
  return execFileSync(program, args, { cwd: dir, env, input, stdio: "pipe" }).toString().trim();
}

function git(...args: string[]): string {
  return run("git", ["-C", "work", ...args]);
}

function newRepo(name: string): string {
  run(SKEIN, ["repo", "create", name]);
  return `${network.accounts[0].handle}/${name}`;
}

function knotMb(field: "VmRSS" | "VmHWM"): number {
  const status = readFileSync(`/proc/${network.pids.knot}/status`, "utf8");
  return (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)?.[1]) * 1024) / 1e6;
}

function seconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function report(what: string, mb: number, target: number): void {
  console.log(`${what}: ${mb.toFixed(0)} MB (target: under ${target})`);
  if (mb >= target) process.exitCode = 1;
}

/** Compares the knot's peak during `work` with its size when idle. */
function measure(what: string, idleMb: number, work: () => unknown): void {
  writeFileSync(`/proc/${network.pids.knot}/clear_refs`, "5");
  const took = seconds(work).toFixed(0);
  report(`${what} of ${MIB} MiB, in ${took} s, adds`, knotMb("VmHWM") - idleMb, ADDED_TARGET_MB);
}

function measureTransfers(idleMb: number): void {
  for (let file = 0; file < MIB / FILE_MIB; file++)
    writeFileSync(join(dir, "work", `${file}.bin`), randomBytes(FILE_MIB * 2 ** 20));
  git("add", ".");
  git("commit", "--message", "Add large files");
  const ssh = ["-F", "ssh_config", network.knotSsh];
  const token = run("ssh", [...ssh, "token create bench --scope write"]);
  const bases = { SSH: network.knotSsh, HTTP: network.knot.replace("//", `//git:${token}@`) };
  for (const [transport, base] of Object.entries(bases)) {
    const remote = `${base}/${newRepo(transport)}`;
    measure(`${transport} push`, idleMb, () => git("push", remote, "main"));
    measure(`${transport} clone`, idleMb, () => run("git", ["clone", "--bare", remote, "copy"]));
    rmSync(join(dir, "copy"), { recursive: true });
  }
}

function measureManyRefs(): void {
  run("git", ["init", "--initial-branch=main", "tags"]);
  const commits = Array.from(
    { length: REFS },
    (_, n) =>
      `commit refs/tags/t${n}\ncommitter Test <test@example.com> ${n + 1} +0000\ndata 0\n\n`,
  );
  run("git", ["-C", "tags", "fast-import"], commits.join(""));
  run("git", ["init", "--bare", "plain"]);
  run("git", ["-C", "plain", "config", "core.fsync", "all"]);
  const [plain = 0, knot = 0] = ["../plain", `${network.knotSsh}/${newRepo("tags")}`].map(
    (remote) => seconds(() => run("git", ["-C", "tags", "push", "--quiet", "--tags", remote])),
  );
  const ratio = (knot / plain).toFixed(1);
  console.log(`push of ${REFS} tags: ${knot.toFixed(1)} s, ${ratio} times plain git with fsync`);
}

try {
  const settings =
    "[user]\nname=Test\nemail=test@example.com\n[core]\ncompression=0\nbigFileThreshold=1m\n";
  writeFileSync(env.GIT_CONFIG_GLOBAL, settings);
  run("git", ["init", "--initial-branch=main", "work"]);
  await setTimeout(IDLE_MS);
  const idleMb = knotMb("VmRSS");
  report("idle", idleMb, IDLE_TARGET_MB);
  measureTransfers(idleMb);
  measureManyRefs();
} finally {
  await stop();
  rmSync(dir, { recursive: true, force: true });
}
