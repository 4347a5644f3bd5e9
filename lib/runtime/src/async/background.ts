import { setMaxListeners } from "node:events";
import type { Logger } from "../logger.ts";
import { backoffMs, pause } from "./backoff.ts";
import type { Wakeup } from "./wakeup.ts";

/** Owns work that outlives a request, so that stopping can cancel it and wait for it. */
export class Background implements AsyncDisposable {
  readonly #stop = new AbortController();
  readonly #tasks = new Set<Promise<unknown>>();
  readonly #log: Logger;
  readonly signal: AbortSignal = this.#stop.signal;

  constructor(log: Logger) {
    this.#log = log;
    setMaxListeners(0, this.signal);
  }

  run(name: string, work: (signal: AbortSignal) => Promise<unknown>): void {
    const task = work(this.signal)
      .catch((err: unknown) => {
        if (!this.signal.aborted) this.#log.error({ err }, `${name} failed`);
      })
      .finally(() => this.#tasks.delete(task));
    this.#tasks.add(task);
  }

  /**
   * Runs `pass` now and after each notice, and again with backoff if it throws.
   * A pass may return how many milliseconds from now the next one is due.
   */
  loop(name: string, wakeup: Wakeup, pass: () => Promise<number | undefined | void>): void {
    this.run(name, async (signal) => {
      let failures = 0;
      while (!signal.aborted) {
        const seen = wakeup.generation;
        try {
          const dueMs = await pass();
          failures = 0;
          await wakeup.wait(seen, signal, dueMs ?? undefined);
        } catch (err) {
          if (!signal.aborted) this.#log.error({ err }, `${name} failed`);
          await pause(backoffMs(++failures, 500, 30_000), signal);
        }
      }
    });
  }

  /** Tells all work to stop, and does not wait for it. */
  readonly cancel = (): void => this.#stop.abort();

  async [Symbol.asyncDispose](): Promise<void> {
    this.cancel();
    while (this.#tasks.size > 0) await Promise.all(this.#tasks);
  }
}
