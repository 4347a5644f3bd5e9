import { on } from "node:events";
import type { WebSocket } from "ws";

const PING_INTERVAL_MS = 30_000;

/** Pings a peer, and drops it if a whole interval passes with no sign of life. */
export function keepAlive(socket: WebSocket, isBusy: () => boolean): void {
  let heard = true;
  const hear = (): void => void (heard = true);
  const timer = setInterval(() => {
    if (!heard && !isBusy()) return socket.terminate();
    heard = false;
    if (socket.readyState === socket.OPEN) socket.ping();
  }, PING_INTERVAL_MS).unref();
  socket.on("pong", hear).on("message", hear);
  socket.once("close", () => clearInterval(timer));
}

/** A client socket's messages until it closes. The socket is paused while the reader is behind. */
export async function* readMessages(
  socket: WebSocket,
  signal: AbortSignal,
): AsyncGenerator<string> {
  // Ending a socket that is still connecting raises an error after the loop stops listening.
  socket.on("error", () => undefined);
  keepAlive(socket, () => socket.isPaused);
  try {
    const options = { signal, close: ["close"], highWaterMark: 16, lowWaterMark: 4 };
    for await (const [data] of on(socket, "message", options)) yield String(data);
  } finally {
    socket.terminate();
  }
}
