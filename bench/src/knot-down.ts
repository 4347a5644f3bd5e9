// A repository's pages while another knot has hung, and readers wait on it, against while it is well.
// Usage: scripts/with-tools node bench/src/knot-down.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRepo } from "@skein/forge/repos/create";
import { Session } from "../../lib/atproto/src/session.ts";
import { SKEIN, startNetwork } from "../../e2e/support/up.ts";

const ROUNDS = 10;
const PAGES = ["", "/tree/main", "/blob/main/greet.sh", "/commits/main", "/commit/main"];
const WAITING_READERS = 3;
/** One pass is so short that the readers' own arrival would be a large part of it. */
const PASSES = 20;
/** The last of a network's 20 ports, which it leaves free. */
const SPARE_PORT = 19;

await using cleanup = new AsyncDisposableStack();
const dir = mkdtempSync(join(tmpdir(), "skein-bench-"));
cleanup.defer(() => rmSync(dir, { recursive: true, force: true }));
const { network, stop } = await startNetwork(dir, { args: ["--engine", "host"] });
cleanup.defer(async () => void (await stop()));
const [owner] = network.accounts;
const port = Number(new URL(network.appview).port) + SPARE_PORT;
const other = spawn(join(SKEIN, "../knot"), [], {
  stdio: ["ignore", "ignore", "inherit", "ipc"],
  env: {
    PATH: process.env.PATH,
    KNOT_SERVER_HOSTNAME: `localhost:${port}`,
    KNOT_SERVER_LISTEN_ADDR: `127.0.0.1:${port}`,
    KNOT_SERVER_OWNER: owner.did,
    KNOT_SERVER_DB_PATH: join(dir, "other/knot.db"),
    KNOT_REPO_SCAN_PATH: join(dir, "other/repos"),
    KNOT_SERVER_DEV: "true",
    KNOT_SERVER_OUTBOUND: "loopback",
    KNOT_SERVER_PLC_URL: network.plc,
    KNOT_SERVER_JETSTREAM_ENDPOINT: network.jetstream,
    KNOT_SERVER_HANDLE_RESOLVER_URL: network.pds,
    APPVIEW_ENDPOINT: network.appview,
  },
});
cleanup.defer(() => void other.kill("SIGKILL"));
await once(other, "message");
await createRepo(await Session.signIn(network.pds, owner.did, owner.password), {
  name: "other",
  knotUrl: `http://localhost:${port}`,
});

async function view(path: string): Promise<void> {
  await (await fetch(`${network.appview}/${owner.handle}/${path}`)).text();
}

async function timePages(): Promise<number> {
  const start = performance.now();
  for (let pass = 0; pass < PASSES; pass++)
    for (const page of PAGES) await view(network.demo.name + page);
  return (performance.now() - start) / (PASSES * PAGES.length);
}

await timePages();
const ratios: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const well = await timePages();
  other.kill("SIGSTOP");
  const waiting = Array.from({ length: WAITING_READERS }, () => view("other"));
  ratios.push((await timePages()) / well);
  other.kill("SIGCONT");
  await Promise.all(waiting);
}
ratios.sort((a, b) => a - b);
const [least, median, most] = [0, ROUNDS >> 1, ROUNDS - 1].map((index) =>
  ratios[index]?.toFixed(2),
);
console.log(
  `With another knot hung, a page takes ${median} of its usual time (${least} to ${most}).`,
);
