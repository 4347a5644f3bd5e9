import { Wakeup } from "./wakeup.ts";

/** Counts work that a stop should let finish. */
export class InFlight {
  #count = 0;
  readonly #ended = new Wakeup();

  enter(): Disposable {
    this.#count += 1;
    return {
      [Symbol.dispose]: () => {
        this.#count -= 1;
        this.#ended.notify();
      },
    };
  }

  /** Returns how many were still going when the time ran out. */
  async drain(timeoutMs: number): Promise<number> {
    const deadline = Date.now() + timeoutMs;
    const never = new AbortController().signal;
    while (this.#count > 0 && Date.now() < deadline)
      await this.#ended.wait(this.#ended.generation, never, deadline - Date.now());
    return this.#count;
  }
}
