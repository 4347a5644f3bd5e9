import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { type WebSocket, WebSocketServer } from "ws";
import { startExtra } from "../../../e2e/support/extra-service.ts";
import { alternate, type Row, type Sample, timed, view } from "../rig/measure.ts";
import { type Names, pipelineFrame, recordFrame, timeOfRecord } from "../rig/records.ts";
import type { Rig } from "../rig/rig.ts";

const RECORDS = 200_000;
const RECORDS_A_RUN = 40;
const POLL_MS = 50;
const PAGES = {
  "A repository's issues": "/OWNER/project-0/issues",
  "Its runs": "/OWNER/project-0/pipelines",
  "The timeline": "/timeline",
  "A search": "/search?q=project",
};

/** Stands for Jetstream, and for the knot that the records name. */
interface Source extends Names {
  frames: Buffer[];
  next(path: string): Promise<WebSocket>;
}

type Appview = Awaited<ReturnType<typeof startExtra>> & { db: Sqlite.Database; ingestMs: number };

export async function* ingestRows(rig: Rig): AsyncGenerator<Row> {
  const source = await startSource(rig);
  const ours: Sample = async () => {
    await using appview = await fillAppview(rig, source, RECORDS);
    return appview.ingestMs / 1000;
  };
  const theirs: Sample = async () => {
    const args = [`ws://${source.knot}/subscribe`, join(rig.dir, randomUUID()), String(RECORDS)];
    const loop = fork(join(import.meta.dirname, "../rig/bare-ingest.ts"), args);
    const socket = await source.next("/subscribe");
    return (
      (await timed(() => Promise.all([send(socket, source.frames), once(loop, "exit")]))) / 1000
    );
  };
  yield {
    work: `Ingesting ${RECORDS.toLocaleString("en")} records`,
    yardstick: "bare loop",
    unit: "s",
    target: { atMost: 3 },
    ...(await alternate(2, ours, theirs)),
  };
}

export async function* indexGrowthRows(rig: Rig): AsyncGenerator<Row> {
  const source = await startSource(rig);
  const withRuns = async (records: number): Promise<Appview> => {
    const followed = source.next("/events");
    const appview = await fillAppview(rig, source, records);
    const runs = Array.from({ length: records / RECORDS_A_RUN }, (_, run) =>
      pipelineFrame(source, run),
    );
    await send(await followed, runs);
    await untilStored(appview.db, "select count(*) from pipelines", runs.length);
    return appview;
  };
  await using small = await withRuns(RECORDS / 10);
  await using large = await withRuns(RECORDS);
  const common = { yardstick: "a tenth", target: { atMost: 1.5 } };
  for (const [name, path] of Object.entries(PAGES)) {
    const page =
      ({ url }: Appview): Sample =>
      () =>
        view(url + path.replace("OWNER", source.owner));
    await alternate(3, page(large), page(small));
    const work = `${name}, with ten times the records and runs`;
    yield { ...common, work, unit: "ms", ...(await alternate(11, page(large), page(small))) };
  }
  const memory =
    ({ pid }: Appview): Sample =>
    async () =>
      Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
  const work = "The appview's memory after that";
  yield { ...common, work, unit: "MiB", ...(await alternate(1, memory(large), memory(small))) };
}

function startSource(rig: Rig): Promise<Source> {
  return rig.once("source", async () => {
    const server = createServer((_request, response) => response.writeHead(404).end());
    const sockets = new WebSocketServer({ server });
    await once(server.listen(0, "127.0.0.1"), "listening");
    rig.cleanup.defer(() => server.close().closeAllConnections());
    sockets.on("connection", (socket, { url = "" }) => {
      socket.on("error", () => undefined);
      sockets.emit(url.replace(/\?.*/, ""), socket);
    });
    const knot = `localhost:${(server.address() as AddressInfo).port}`;
    const names = { owner: rig.network.accounts[0].did, knot };
    return {
      ...names,
      frames: Array.from({ length: RECORDS }, (_, index) => Buffer.from(recordFrame(names, index))),
      next: async (path) => (await once(sockets, path))[0] as WebSocket,
    };
  });
}

async function fillAppview(rig: Rig, source: Source, records: number): Promise<Appview> {
  const subscribed = source.next("/subscribe");
  const DB_PATH = join(rig.dir, `${randomUUID()}.db`);
  const settings = {
    DB_PATH,
    JETSTREAM_ENDPOINT: `ws://${source.knot}/subscribe`,
    LOG_LEVEL: "warn",
  };
  const appview = await startExtra(rig, "appview", settings);
  const db = new Sqlite(DB_PATH, { readonly: true });
  const ingestMs = await timed(async () => {
    await send(await subscribed, source.frames.slice(0, records));
    const cursor = "select cursor from cursors where source = 'jetstream'";
    await untilStored(db, cursor, timeOfRecord(records - 1));
  });
  await untilStored(db, "select count(*) from record_versions", records);
  return { ...appview, db, ingestMs };
}

async function send(socket: WebSocket, frames: (Buffer | string)[]): Promise<void> {
  for (const frame of frames) {
    if (socket.bufferedAmount < 2 ** 20) socket.send(frame, { binary: false });
    else await new Promise((sent) => socket.send(frame, { binary: false }, sent));
  }
}

async function untilStored(db: Sqlite.Database, query: string, wanted: number): Promise<void> {
  const deadline = Date.now() + 600_000;
  while (db.prepare(query).pluck().get() !== wanted) {
    if (Date.now() > deadline) throw new Error(`"${query}" never gave ${wanted}`);
    await setTimeout(POLL_MS);
  }
}
