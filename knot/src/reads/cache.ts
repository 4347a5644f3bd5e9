import { Download } from "@skein/atproto/xrpc/download";
import { LRUCache } from "lru-cache";
import { RefStamps, type Refs } from "../repos/ref-stamps.ts";

const MAX_CHARS = 8 * 2 ** 20;
const MAX_ANSWER_CHARS = 2 ** 20;
/** Bounds what the refs do not show, such as an LFS object that arrives after its pointer. */
const LIFETIME_MS = 60_000;

/** Keeps answers to reads while their repository's refs stay as they are. It checks no rights. */
export class ReadCache {
  readonly #stamps: RefStamps;
  readonly #answers = new LRUCache<string, object>({
    maxSize: MAX_CHARS,
    maxEntrySize: MAX_ANSWER_CHARS,
    ttl: LIFETIME_MS,
    sizeCalculation: (answer, key) => key.length + JSON.stringify(answer).length,
  });

  constructor(stamps: RefStamps = new RefStamps()) {
    this.#stamps = stamps;
  }

  stampOf(folder: string, refs: Refs = "all"): Promise<string | undefined> {
    return this.#stamps.read(folder, refs);
  }

  async through(
    folder: string,
    refs: Refs,
    question: string,
    read: () => Promise<unknown>,
  ): Promise<unknown> {
    // The stamp does not cover the refs of pull requests.
    const stamp = question.includes("pulls/") ? undefined : await this.stampOf(folder, refs);
    if (!stamp) return read();
    const key = `${folder} ${stamp} ${question}`;
    const known = this.#answers.get(key);
    if (known) return known;
    const answer = await read();
    if (answer instanceof Object && !(answer instanceof Download)) this.#answers.set(key, answer);
    return answer;
  }
}
