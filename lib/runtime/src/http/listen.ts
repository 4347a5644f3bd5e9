import { once } from "node:events";
import { createServer, type RequestListener, type Server as HttpServer } from "node:http";
import type { Server } from "node:net";
import { describeError, errorCode, UserError } from "../errors.ts";
import type { Logger } from "../logger.ts";
import type { ListenAddress } from "../settings.ts";
import { serveSockets, type SocketRoute } from "./sockets.ts";

const STOP_GRACE_MS = 2000;
const IDLE_TIMEOUT_MS = 10 * 60_000;

export async function listen(server: Server, { host, port }: ListenAddress): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const reason = errorCode(error) === "EADDRINUSE" ? "the port is in use" : describeError(error);
    throw new UserError(`cannot listen on ${host}:${port}: ${reason}`);
  }
}

/** These options say where an HTTP server listens, and what it serves. */
export interface HttpOptions {
  address: ListenAddress;
  log: Logger;
  handler: RequestListener;
  sockets?: SocketRoute[];
}

/** Serves HTTP and WebSockets until disposed. */
export async function serveHttp(
  options: HttpOptions,
): Promise<AsyncDisposable & { server: HttpServer }> {
  // A large upload may take any time, as long as it keeps moving.
  const server = createServer({ requestTimeout: 0, headersTimeout: 30_000 }, options.handler);
  server.setTimeout(IDLE_TIMEOUT_MS);
  const sockets = serveSockets(server, options.sockets ?? [], options.log);
  await listen(server, options.address);
  return {
    server,
    async [Symbol.asyncDispose]() {
      const closed = new Promise((resolve) => server.close(resolve));
      sockets[Symbol.dispose]();
      const grace = setTimeout(() => server.closeAllConnections(), STOP_GRACE_MS);
      await closed;
      clearTimeout(grace);
    },
  };
}
