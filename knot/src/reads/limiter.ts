import { XrpcError } from "@skein/atproto/xrpc/error";

/**
 * Lets a few reads run at once and the rest wait, so that a crawler cannot fill a small machine
 * with gits.
 */
export class ReadLimiter {
  readonly #waiting: (() => void)[] = [];
  readonly #maxWaiting: number;
  #free: number;

  constructor(atOnce = 16, maxWaiting = 500) {
    this.#free = atOnce;
    this.#maxWaiting = maxWaiting;
  }

  async take<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#free > 0) this.#free -= 1;
    else if (this.#waiting.length < this.#maxWaiting)
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    else
      throw new XrpcError(
        503,
        "TooBusy",
        `${this.#maxWaiting} reads are waiting already: try again soon`,
      );
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free += 1;
    }
  }
}
