import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { type AddressInfo, connect, type Socket } from "node:net";
import { pipeline } from "node:stream";

/** Passes each request and WebSocket to the next of `ports`, which the test keeps up to date. */
export async function startBalancer() {
  const ports = new Set<number>();
  const sockets = new Set<Socket>();
  let turn = 0;
  const next = () => ({ host: "127.0.0.1", port: [...ports][turn++ % ports.size]! });
  const server = createServer((request, response) => {
    if (ports.size === 0) return void response.writeHead(503).end();
    const { method, url: path, headers } = request;
    const onward = forward({ ...next(), method, path, headers, agent: false }, (answer) => {
      // The client may have left while the member was answering.
      if (response.destroyed) return void answer.destroy();
      pipeline(answer, response.writeHead(answer.statusCode!, answer.headers), () => undefined);
    });
    request.pipe(onward.on("error", () => response.destroy()));
  })
    .on("connection", (socket) => sockets.add(socket))
    .on("upgrade", ({ url, headers }, socket) => {
      if (ports.size === 0) return void socket.destroy();
      const onward = connect(next());
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      onward.write(`GET ${url} HTTP/1.1\r\n${lines.join("")}\r\n`);
      pipeline(socket, onward, socket, () => undefined);
    });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `localhost:${(server.address() as AddressInfo).port}`;
  return {
    host,
    url: `http://${host}`,
    ports,
    [Symbol.dispose]() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
