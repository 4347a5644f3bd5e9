import { LRUCache } from "lru-cache";

const LARGE = 1000;
const LIFETIME_MS = 30_000;

export type Counts<Kind extends string> = Partial<Record<Kind, number>>;

/** A count looks at every row, so pages reuse a large one for a while. Small ones are always exact. */
export class LargeCounts {
  readonly #kept = new LRUCache<string, Counts<string>>({ max: 10_000, ttl: LIFETIME_MS });

  async of<Kind extends string>(
    what: string,
    uri: string,
    count: () => Promise<Counts<Kind>>,
  ): Promise<Counts<Kind>> {
    const key = `${what} ${uri}`;
    const known = this.#kept.get(key);
    if (known) return known;
    const counts: Counts<string> = await count();
    const total = Object.values(counts).reduce((sum: number, each = 0) => sum + each, 0);
    if (total >= LARGE) this.#kept.set(key, counts);
    return counts;
  }
}
