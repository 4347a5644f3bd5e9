// Each row of docs/performance.md beside its yardstick. Usage: npm run bench -- [GROUP...]
import { cpus, loadavg } from "node:os";
import { formatHead, formatRow, type Row } from "./rig/measure.ts";
import { PEER_NAMES } from "./rig/peers.ts";
import { Rig } from "./rig/rig.ts";
import { eventRows } from "./rows/events.ts";
import { indexGrowthRows, ingestRows } from "./rows/ingestion.ts";
import { mergeRows } from "./rows/merge.ts";
import { growthRows, pageRows } from "./rows/pages.ts";
import { stepRows } from "./rows/steps.ts";
import { cloneRows, pushRows } from "./rows/transport.ts";

/** Pushes come last, since the pipelines that they start would disturb the rest. */
const GROUPS: Record<string, (rig: Rig) => AsyncGenerator<Row>> = {
  clone: cloneRows,
  merge: mergeRows,
  pages: pageRows,
  growth: growthRows,
  events: eventRows,
  ingest: ingestRows,
  index: indexGrowthRows,
  steps: stepRows,
  push: pushRows,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) {
  console.error(`There is no group ${unknown}. Choose from ${Object.keys(GROUPS).join(", ")}.`);
  process.exit(2);
}

if (PEER_NAMES.length > 0 && !process.env.SKEIN_ISOLATED) {
  console.error("Other forges call public services. Run: scripts/isolated npm run bench");
  process.exit(2);
}

await using cleanup = new AsyncDisposableStack();
console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, with a load of ${loadavg()[0]?.toFixed(1)} at the start\n\n${formatHead(PEER_NAMES)}`,
);
const rig = await Rig.start(cleanup);
for (const [name, rows] of Object.entries(GROUPS)) {
  if (asked.length === 0 || asked.includes(name))
    for await (const row of rows(rig)) console.log(formatRow(row, PEER_NAMES));
}
