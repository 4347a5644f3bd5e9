import { EventEmitter, once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface Received {
  headers: IncomingHttpHeaders;
  body: string;
}

/** A webhook's other end. It gives the answers in turn, and 200 after them. */
export async function startReceiver(answers: (number | "drop" | "hang")[] = []) {
  const received: Received[] = [];
  const arrivals = new EventEmitter();
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const answer = answers[received.length] ?? 200;
    received.push({ headers: request.headers, body });
    if (answer === "drop") response.destroy();
    else if (answer !== "hang") response.writeHead(answer).end();
    arrivals.emit("request");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`,
    received,
    async first(count: number) {
      while (received.length < count) await once(arrivals, "request");
      return received.slice(0, count);
    },
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}
