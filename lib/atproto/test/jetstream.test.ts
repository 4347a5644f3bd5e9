import { on, once } from "node:events";
import type { IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { followStream } from "@skein/runtime/events/follow-socket";
import { expect, onTestFinished, test, vi } from "vitest";
import { type WebSocket, WebSocketServer } from "ws";
import { type JetstreamEvent, subscribe } from "../src/records/jetstream.ts";
import { ALICE, log } from "./support.ts";

const STAR = "sh.tangled.feed.star";
const times = (count: number) => Array.from({ length: count }, (_, index) => index + 2);

function commit(time_us: number, text = "") {
  const fields = {
    rev: "a",
    operation: "create",
    collection: STAR,
    rkey: "k",
    cid: "c",
    record: { text },
  };
  return JSON.stringify({ did: ALICE, time_us, kind: "commit", commit: fields });
}

/** A Jetstream that the test speaks for, and a follower that saves its cursor after each batch. */
async function followed(before: (batch: unknown[], socket: WebSocket) => unknown = () => {}) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, autoPong: false });
  const connections = on(server, "connection");
  await once(server, "listening");
  const endpoint = `ws://127.0.0.1:${(server.address() as AddressInfo).port}/subscribe`;
  const stop = new AbortController();
  const applied: (number | undefined)[] = [];
  let [cursor, client] = [1, undefined as WebSocket | undefined];
  const following = followStream<JetstreamEvent | undefined>({
    name: "test",
    log,
    signal: stop.signal,
    async connect() {
      const stream = await subscribe(endpoint, [STAR], BigInt(cursor));
      client = stream.socket;
      return stream;
    },
    async handle(events) {
      await before(events, client!);
      applied.push(...events.map((event) => event?.time_us));
      cursor = applied.findLast(Boolean) ?? cursor;
    },
  });
  onTestFinished(async () => {
    stop.abort();
    await following;
    await new Promise((resolve) => server.close(resolve));
  });
  async function accept() {
    const [socket, request] = (await connections.next()).value as [WebSocket, IncomingMessage];
    return { socket, url: request.url };
  }
  return { accept, applied };
}

const from = (cursor: number) => `/subscribe?wantedCollections=${STAR}&cursor=${cursor}`;

test("a dropped socket loses nothing that had arrived, and the next goes on from there", async () => {
  const { accept, applied } = await followed();
  const first = await accept();
  expect(first.url).toBe(from(1));
  first.socket.send(commit(2));
  first.socket.send(commit(3), () => first.socket.terminate());
  expect((await accept()).url).toBe(from(3));
  expect(applied).toEqual([2, 3]);
});

test("events that could not be stored are asked for again", async () => {
  const { accept, applied } = await followed(
    vi.fn().mockRejectedValueOnce(new Error("the disk is full")),
  );
  (await accept()).socket.send(commit(2));
  const { socket, url } = await accept();
  expect(url).toBe(from(1));
  socket.send(commit(2));
  await expect.poll(() => applied).toEqual([2]);
});

test("a slow reader holds up the sender, and gets every event in order", async () => {
  const sizes: number[] = [];
  const stalled = Promise.withResolvers<WebSocket>();
  const released = Promise.withResolvers<void>();
  const { accept, applied } = await followed(async (batch, client) => {
    sizes.push(batch.length);
    stalled.resolve(client);
    await released.promise;
  });
  const { socket } = await accept();
  for (const time of times(2000)) socket.send(commit(time, "x".repeat(10_000)));
  const client = await stalled.promise;
  await expect.poll(() => client.isPaused, { timeout: 30_000 }).toBe(true);
  released.resolve();
  await expect.poll(() => applied.length, { timeout: 30_000 }).toBe(2000);
  expect(applied).toEqual(times(2000));
  // The buffer holds 256 KiB, and the rest of the read that filled it.
  expect(Math.max(...sizes)).toBeLessThan(50);
});

test("a socket that has gone silent is given up", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const handled = Promise.withResolvers<void>();
  const { accept } = await followed(() => handled.resolve());
  (await accept()).socket.send(commit(2));
  await handled.promise;
  vi.advanceTimersByTime(60_000);
  expect((await accept()).url).toBe(from(2));
});

test("a malformed frame costs only itself, and does not move the cursor", async () => {
  const { accept, applied } = await followed();
  const { socket } = await accept();
  const identity = { did: ALICE, time_us: 3, kind: "identity", identity: { did: ALICE } };
  const account = {
    did: ALICE,
    time_us: 4,
    kind: "account",
    account: { did: ALICE, active: false },
  };
  const frames = ["{", "null", '{"time_us":999}', commit(998).replace(ALICE, "alice"), commit(2)];
  for (const frame of [...frames, JSON.stringify(identity), JSON.stringify(account)])
    socket.send(frame);
  socket.close();
  expect((await accept()).url).toBe(from(4));
  expect(applied).toEqual([undefined, undefined, 2, 3, 4]);
});

test("an address that no socket can have is a failure, not a wait", async () => {
  await expect(subscribe("ftp://127.0.0.1:1/", [STAR], 1n)).rejects.toThrow("protocol");
});
