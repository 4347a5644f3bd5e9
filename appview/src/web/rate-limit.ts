import { UserError } from "@skein/runtime/errors";
import { LRUCache } from "lru-cache";

/** Counts uses of each key within a minute. */
export class RateLimit {
  readonly #perMinute: number;
  readonly #used = new LRUCache<string, number>({ max: 100_000, ttl: 60_000, noUpdateTTL: true });

  constructor(perMinute: number) {
    this.#perMinute = perMinute;
  }

  spend(key: string): void {
    const used = (this.#used.get(key) ?? 0) + 1;
    if (used > this.#perMinute)
      throw new UserError(
        `That is more than ${this.#perMinute} changes in a minute. Wait a little, and try again.`,
      );
    if (used === 1) this.#used.delete(key);
    this.#used.set(key, used);
  }
}
