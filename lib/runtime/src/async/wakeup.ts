/**
 * Tells waiters that there may be new work. Read `generation` before looking for work and pass
 * it to `wait`, and a notice that comes in between is not lost.
 */
export class Wakeup {
  generation = 0;
  readonly #waiters = new Set<() => void>();
  readonly #passOn: (() => void) | undefined;

  /** `passOn` tells other processes. */
  constructor(passOn?: () => void) {
    this.#passOn = passOn;
  }

  readonly notify = (): void => {
    this.notifyHere();
    this.#passOn?.();
  };

  readonly notifyHere = (): void => {
    this.generation += 1;
    for (const wake of this.#waiters) wake();
  };

  /** Resolves on a notice after `seen`, on abort, or after `timeoutMs`. */
  wait(seen: number, signal: AbortSignal, timeoutMs?: number): Promise<void> {
    if (seen !== this.generation || signal.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#waiters.delete(wake);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      const timer = timeoutMs === undefined ? undefined : setTimeout(wake, timeoutMs);
      this.#waiters.add(wake);
      signal.addEventListener("abort", wake);
    });
  }
}
