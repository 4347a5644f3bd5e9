import { setImmediate as nextTurn } from "node:timers/promises";
import type { WebSocket } from "ws";
import { backoffMs, pause } from "../async/backoff.ts";
import { describeError } from "../errors.ts";
import { readBatches } from "../http/read-messages.ts";
import type { Logger } from "../logger.ts";

const STEADY_AFTER_MS = 10_000;
const POLICY_VIOLATION = 1008;

export interface FollowOptions {
  name: string;
  log: Logger;
  signal: AbortSignal;
  onLoss?(): void;
  /** Called for each attempt, so that it can ask from the last saved cursor. */
  connect(): Promise<WebSocket>;
  /** If it throws, the socket is opened again and the messages come again. */
  handle(messages: string[]): Promise<void>;
}

/** Hands over a socket's messages in order, and reconnects with backoff until aborted. */
export async function followSocket(options: FollowOptions): Promise<void> {
  const { name, log, signal } = options;
  let failures = 0;
  while (!signal.aborted) {
    const startedAt = Date.now();
    try {
      const socket = await options.connect();
      socket.once("close", (code, reason) => {
        if (code === POLICY_VIOLATION)
          log.warn({ stream: name, reason: String(reason) }, "stream refused");
      });
      for await (const messages of readBatches(socket, signal)) {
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
