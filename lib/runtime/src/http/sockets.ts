import type { IncomingMessage, Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";
import type { Logger } from "../logger.ts";
import { keepAlive } from "./read-messages.ts";

const SEND_BUFFER_BYTES = 256 * 1024;
const MAX_CLIENT_MESSAGE_BYTES = 4096;

/** A session is one client's open WebSocket, as a route receives it. */
export interface SocketSession {
  request: IncomingMessage;
  url: URL;
  /** These are the route's capture groups, percent-decoded. */
  params: string[];
  /** Aborts when the peer goes away. */
  signal: AbortSignal;
  /** Resolves when there is room for more, so a slow reader holds back only itself. */
  send(message: string | Uint8Array): Promise<void>;
  close(code: number, reason: string): void;
}

/** A route serves the WebSockets that are opened at a matching path. */
export interface SocketRoute {
  path: RegExp;
  serve(session: SocketSession): Promise<void>;
}

/** Serves WebSocket routes on `server`. Disposing drops every peer. */
export function serveSockets(server: Server, routes: SocketRoute[], log: Logger): Disposable {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_CLIENT_MESSAGE_BYTES });
  server.on("upgrade", (request, connection, head) => {
    connection.on("error", () => undefined);
    const url = URL.parse(request.url ?? "", "http://localhost");
    const found = url && findRoute(routes, url.pathname);
    if (!found) return void connection.end("HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n");

    sockets.handleUpgrade(request, connection, head, (socket) => {
      const session = { request, url, params: found.params, ...controls(socket) };
      found.route.serve(session).catch((err: unknown) => {
        if (!session.signal.aborted) log.error({ err, path: url.pathname }, "socket failed");
        socket.close(1011, "internal error");
      });
    });
  });
  return { [Symbol.dispose]: () => sockets.clients.forEach((socket) => socket.terminate()) };
}

function findRoute(
  routes: SocketRoute[],
  path: string,
): { route: SocketRoute; params: string[] } | undefined {
  for (const route of routes) {
    const match = route.path.exec(path);
    if (!match) continue;
    try {
      return { route, params: match.slice(1).map(decodeURIComponent) };
    } catch {
      return undefined;
    }
  }
  return undefined;
}

function controls(socket: WebSocket): Pick<SocketSession, "signal" | "send" | "close"> {
  const gone = new AbortController();
  socket.on("error", () => undefined).once("close", () => gone.abort());
  keepAlive(socket, () => false);
  return {
    signal: gone.signal,
    close: (code, reason) => socket.close(code, reason),
    send: async (message) => {
      gone.signal.throwIfAborted();
      if (socket.bufferedAmount < SEND_BUFFER_BYTES) return socket.send(message);
      await new Promise((flushed) => socket.send(message, flushed));
    },
  };
}
