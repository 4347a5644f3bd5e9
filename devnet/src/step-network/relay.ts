import { connect, createServer, type Socket } from "node:net";
import { pipeline } from "node:stream";
import { listen } from "@skein/runtime/http/listen";

/** Offers a port of this machine's loopback at `host` too, to the clients that `serves` accepts. */
export async function serveRelay(
  host: string,
  port: number,
  serves: (address: string) => boolean,
): Promise<AsyncDisposable> {
  const clients = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true }, (client) => {
    if (!serves(client.remoteAddress ?? "")) return void client.destroy();
    clients.add(client);
    const target = connect({ host: "127.0.0.1", port, allowHalfOpen: true });
    client.once("close", () => (clients.delete(client), target.destroy()));
    pipeline(client, target, client, () => undefined);
  });
  await listen(server, { host, port });
  return {
    async [Symbol.asyncDispose]() {
      for (const client of clients) client.destroy();
      await server[Symbol.asyncDispose]();
    },
  };
}
