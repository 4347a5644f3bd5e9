import type { WebSocket } from "ws";
import { Wakeup } from "../async/wakeup.ts";

const PING_INTERVAL_MS = 30_000;
const MAX_WAITING_BYTES = 256 * 1024;
const MESSAGE_OVERHEAD = 100;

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

/** This is a client socket, and the items that some decoder makes of its messages as they arrive. */
export interface SocketStream<Item> {
  socket: WebSocket;
  onItem(listener: (item: Item) => void): void;
}

export function textStream(socket: WebSocket): SocketStream<string> {
  return {
    socket,
    onItem: (listener) => void socket.on("message", (data) => listener(String(data))),
  };
}

/**
 * Yields a stream's items until its socket closes, in batches of all that came while the reader was
 * busy. The socket is paused while the reader is behind.
 */
export async function* readItems<Item>(
  { socket, onItem }: SocketStream<Item>,
  signal: AbortSignal,
): AsyncGenerator<Item[]> {
  const changed = new Wakeup();
  let waiting: Item[] = [];
  let waitingBytes = 0;
  let end: { error?: Error } | undefined;
  const finish = (error?: Error): void => {
    end ??= { error };
    changed.notify();
  };
  keepAlive(socket, () => socket.isPaused);
  socket.on("error", finish).once("close", () => finish());
  onItem((item) => waiting.push(item));
  socket.on("message", (data: Buffer) => {
    waitingBytes += data.length + MESSAGE_OVERHEAD;
    if (waitingBytes > MAX_WAITING_BYTES) socket.pause();
    changed.notify();
  });
  try {
    while (waiting.length > 0 || !end) {
      if (waiting.length === 0) await changed.wait(changed.generation, signal);
      signal.throwIfAborted();
      const batch = waiting;
      [waiting, waitingBytes] = [[], 0];
      if (socket.isPaused) socket.resume();
      if (batch.length > 0) yield batch;
    }
    if (end.error) throw end.error;
  } finally {
    socket.terminate();
  }
}

export function readBatches(socket: WebSocket, signal: AbortSignal): AsyncGenerator<string[]> {
  return readItems(textStream(socket), signal);
}

export async function* readMessages(
  socket: WebSocket,
  signal: AbortSignal,
): AsyncGenerator<string> {
  for await (const batch of readBatches(socket, signal)) yield* batch;
}
