import { setImmediate as nextTurn } from "node:timers/promises";
import type { WebSocket } from "ws";
import { backoffMs, pause } from "../async/backoff.ts";
import { describeError } from "../errors.ts";
import { readItems, type SocketStream, textStream } from "../http/read-messages.ts";
import type { Logger } from "../logger.ts";

const STEADY_AFTER_MS = 10_000;
const POLICY_VIOLATION = 1008;

/** This says how to reach a stream, and what to do with what it brings. */
export interface FollowOptions<Connection = WebSocket, Item = string> {
  name: string;
  log: Logger;
  signal: AbortSignal;
  onLoss?(): void;
  /** It is called for each attempt, so that it can ask from the last saved cursor. */
  connect(): Promise<Connection>;
  /** If it throws, the socket is opened again and the messages come again. */
  handle(messages: Item[]): Promise<void>;
}

/** Follows a socket whose messages are handed over as text. */
export function followSocket(options: FollowOptions): Promise<void> {
  return followStream({ ...options, connect: async () => textStream(await options.connect()) });
}

/** Hands over a stream's items in order, and reconnects with backoff until aborted. */
export async function followStream<Item>(
  options: FollowOptions<SocketStream<Item>, Item>,
): Promise<void> {
  const { name, log, signal } = options;
  let failures = 0;
  while (!signal.aborted) {
    const startedAt = Date.now();
    try {
      const stream = await options.connect();
      stream.socket.once("close", (code, reason) => {
        if (code === POLICY_VIOLATION)
          log.warn({ stream: name, reason: String(reason) }, "stream refused");
      });
      for await (const messages of readItems(stream, signal)) {
        await options.handle(messages);
        // SQLite never waits, so a long replay would keep requests from being served.
        await nextTurn();
      }
    } catch (error) {
      if (signal.aborted) return;
      log.warn({ stream: name, reason: describeError(error) }, "stream lost");
      options.onLoss?.();
    }
    failures = Date.now() - startedAt > STEADY_AFTER_MS ? 1 : failures + 1;
    const jitter = 0.75 + Math.random() / 4;
    await pause(backoffMs(failures, 200, 15_000) * jitter, signal);
  }
}
