// The did:plc mirror on generated operations: verifying, a DID lookup, and memory at two sizes.
// Usage: scripts/with-tools node bench/src/plc.ts
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { SKEIN } from "../../e2e/support/up.ts";
import { Writer } from "../../plc/src/bundles/writer.ts";
import { Mirror } from "../../plc/src/mirror.ts";
import { parseLine } from "../../plc/src/operations/line.ts";
import { didAt, lineAt, tempFolder } from "../../plc/test/support.ts";

const [SMALL, LARGE] = [100_000, 1_000_000];
const BATCH = 10_000;
const ROUNDS = 5;
const LOOKUPS = 200;

async function generate(dir: string, count: number): Promise<void> {
  using writer = await Writer.open(dir, "http://localhost");
  for (let start = 0; start < count; start += BATCH)
    await writer.append(
      Array.from({ length: BATCH }, (_, index) => parseLine(Buffer.from(lineAt(start + index)))),
    );
}

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function run(dir: string, ...[program = "", ...args]: string[]): string {
  const { status, stderr } = spawnSync(program, args, {
    cwd: dir,
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return String(stderr);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

using root = tempFolder();
const [small, large] = [join(root.dir, "small"), join(root.dir, "large")];
await generate(small, SMALL);
await generate(large, LARGE);

const rounds = Array.from({ length: ROUNDS }, () => ({
  ours: timed(() => run(large, SKEIN, "plc", "verify")),
  theirs: timed(() => run(large, "sh", "-c", "zstd -dc *.zst | sha256sum")),
}));
const [ours, theirs] = [
  median(rounds.map((round) => round.ours)),
  median(rounds.map((round) => round.theirs)),
];
console.log(
  `verify: ${ours.toFixed(0)} ms, ${(ours / theirs).toFixed(2)} of zstd -dc | sha256sum (target: at most 1)`,
);

using mirror = new Mirror(large);
const lookup = median(
  Array.from({ length: LOOKUPS }, (_, index) => didAt(index * 4999)).map((did) =>
    timed(() => mirror.auditLog(did)),
  ),
);
const wanted = didAt(5);
const scan = timed(() =>
  mirror
    .lines()
    .filter((line) => line.includes(wanted))
    .toArray(),
);
console.log(
  `lookup: ${lookup.toFixed(2)} ms, ${(lookup / scan).toFixed(4)} of a scan (target: under 0.01)`,
);

for (const command of [
  ["verify"],
  ["export"],
  ["resolve", wanted, "--dir", "."],
  ["index", "rebuild"],
]) {
  const [less = NaN, more = NaN] = [small, large].map(
    (dir) =>
      Number(
        run(dir, "time", "-f", "%M", SKEIN, "plc", ...command)
          .trim()
          .split("\n")
          .at(-1),
      ) / 1024,
  );
  console.log(
    `memory of ${command[0]}: ${more.toFixed(0)} MB, ${(more / less).toFixed(2)} of that for ${SMALL} operations (target: 1)`,
  );
}
