import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { followSocket } from "../src/events/follow-socket.ts";

test("a server's reason for refusing a subscriber is logged", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  server.on("connection", (socket) => socket.close(1008, "bad token"));
  await once(server, "listening");
  const stop = new AbortController();
  const lines: object[] = [];
  const write = (line: string) => (lines.push(JSON.parse(line)), stop.abort());
  await followSocket({
    name: "knot",
    log: pino({}, { write }),
    signal: stop.signal,
    connect: async () => new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`),
    handle: async () => {},
  }).catch((error) => expect(error.name).toBe("AbortError"));
  expect(lines).toMatchObject([{ stream: "knot", msg: "stream refused", reason: "bad token" }]);
});
