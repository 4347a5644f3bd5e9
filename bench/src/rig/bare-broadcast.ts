// The yardstick for events: sends each message from its parent to every client, with the time.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { WebSocketServer } from "ws";

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
await once(server, "listening");
process.on("message", (frame: string) => {
  const stamped = frame.replace(/"created":\d+/, `"created":${Date.now()}000000`);
  for (const client of server.clients) client.send(stamped);
});
process.once("disconnect", () => process.exit());
process.send?.((server.address() as AddressInfo).port);
