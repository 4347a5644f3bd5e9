import type { Kysely, Transaction } from "kysely";
import type { Background } from "../async/background.ts";
import { unlessOversized } from "../database/dialects.ts";
import { pickTables } from "../database/tables.ts";
import { transact } from "../database/transact.ts";
import { socketOrigin } from "../hosts.ts";
import type { Logger } from "../logger.ts";
import type { Metrics } from "../operating/metrics.ts";
import type { Outbound } from "../outbound/client.ts";
import { loadCursor, saveCursor, type CursorTables } from "./cursors.ts";
import { followSocket } from "./follow-socket.ts";
import { decodeFrame, type Frame, timeOfCursor } from "./frame.ts";

/** These are the parts of a service that following other services' events needs. */
export interface SubscriptionContext<Tables> {
  db: Kysely<Tables>;
  log: Logger;
  outbound: Outbound;
  background: Background;
  metrics: Metrics;
  config: { dev: boolean };
}

/** A consumer applies the frames of the event streams that a service follows. */
export interface FrameConsumer<Tables> {
  /** Keeps this consumer's cursors apart from another's. Its first word labels its metrics. */
  name: string;
  /** Sent with each connection, such as a token. */
  headers?(host: string): Promise<Record<string, string>>;
  /** Slow work that must not hold a transaction open. If it throws, the frame comes again. */
  prepare?(host: string, frame: Frame): Promise<void>;
  /** Runs in the transaction that saves the frame's cursor. */
  apply(tx: Transaction<Tables>, host: string, frame: Frame): Promise<void>;
}

/** Follows the `/events` streams of a changing set of hosts. */
export class Subscriptions<Tables extends CursorTables> {
  readonly #context: SubscriptionContext<Tables>;
  readonly #consumer: FrameConsumer<Tables>;
  readonly #following = new Map<string, AbortController>();

  constructor(context: SubscriptionContext<Tables>, consumer: FrameConsumer<Tables>) {
    this.#context = context;
    this.#consumer = consumer;
  }

  /** Follows exactly these hosts, each from its given cursor or its saved one, whichever is later. */
  setHosts(starts: Map<string, bigint>): void {
    for (const [host, stop] of this.#following) {
      if (starts.has(host)) continue;
      stop.abort();
      this.#following.delete(host);
    }
    for (const [host, start] of starts) {
      if (this.#following.has(host)) continue;
      const stop = new AbortController();
      this.#following.set(host, stop);
      this.#context.background.run(`following ${host}`, (signal) =>
        this.#follow(host, start, AbortSignal.any([signal, stop.signal])),
      );
    }
  }

  #follow(host: string, start: bigint, signal: AbortSignal): Promise<void> {
    const { db, log, outbound, config, metrics } = this.#context;
    const labels = { stream: this.#consumer.name.replace(/ .*/, "") };
    const source = `${this.#consumer.name}:${host}`;
    const handle = async (message: string): Promise<void> => {
      const frame = decodeFrame(message);
      if (!frame) return log.warn({ stream: source }, "skipped a malformed frame");
      await this.#consumer.prepare?.(host, frame);
      await transact(db, async (tx) => {
        if (!(await unlessOversized(tx, () => this.#consumer.apply(tx, host, frame))))
          log.warn({ stream: source }, "skipped a frame with an oversized key");
        await saveCursor(pickTables<CursorTables>(tx), source, frame.cursor);
      });
      const lagMs = Date.now() - timeOfCursor(frame.cursor).getTime();
      metrics.observe("stream_lag_seconds", lagMs / 1000, labels);
    };
    return followSocket({
      name: source,
      log,
      signal,
      onLoss: () => metrics.count("stream_losses_total", labels),
      connect: async () => {
        const saved = (await loadCursor(db, source)) ?? 0n;
        const cursor = saved > start ? saved : start;
        return outbound.socket(
          `${socketOrigin(host, config.dev)}/events?cursor=${cursor}`,
          await this.#consumer.headers?.(host),
        );
      },
      handle: async (messages) => {
        for (const message of messages) if (!signal.aborted) await handle(message);
      },
    });
  }
}
