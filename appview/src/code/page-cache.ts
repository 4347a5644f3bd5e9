import { XrpcError } from "@skein/atproto/xrpc/error";
import { LRUCache } from "lru-cache";
import { serverClient } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import type { RepoView } from "../repos/lookup.ts";
import type { Visit } from "../web/visit.tsx";

const MAX_BYTES = 32 * 2 ** 20;
/** Bounds what a page's key does not hold, such as "a minute ago" and who has verified an address. */
const LIFETIME_MS = 10_000;
const STAMP_TIMEOUT_MS = 1000;

/** Code pages as visitors who are not signed in see them. Each use asks the knot whether the refs have moved. */
export class PageCache {
  readonly #context: AppviewContext;
  readonly #pages = new LRUCache<string, Buffer>({
    maxSize: MAX_BYTES,
    maxEntrySize: MAX_BYTES / 16,
    ttl: LIFETIME_MS,
    sizeCalculation: (page, key) => page.length + key.length,
  });
  readonly #knotsWithoutStamps = new LRUCache<string, true>({ max: 10_000, ttl: 600_000 });
  /** By repository: the question that is on its way, and the one to ask after it. */
  readonly #asking = new Map<
    string,
    { current: Promise<unknown>; next?: Promise<string | undefined> }
  >();

  constructor(context: AppviewContext) {
    this.#context = context;
  }

  /** Nothing, for a page that must not be kept. */
  async keyOf(repo: RepoView, visit: Visit): Promise<string | undefined> {
    if (visit.viewer || repo.isPrivate || this.#knotsWithoutStamps.has(repo.knot)) return undefined;
    const stamp = await this.#stampOf(repo);
    return stamp && JSON.stringify([stamp, this.#context.pipelinesChanged.generation, repo, visit]);
  }

  get(key: string): Buffer | undefined {
    return this.#pages.get(key);
  }

  set(key: string, page: Buffer): void {
    this.#pages.set(key, page);
  }

  /** Visitors share a question, but never one that left before they came: a push may have ended in between. */
  #stampOf(repo: RepoView): Promise<string | undefined> {
    const asking = this.#asking.get(repo.uri);
    if (asking) return (asking.next ??= asking.current.then(() => this.#stampOf(repo)));
    const current = this.#ask(repo).finally(() => this.#asking.delete(repo.uri));
    this.#asking.set(repo.uri, { current });
    return current;
  }

  async #ask({ knot, ownerDid, name }: RepoView): Promise<string | undefined> {
    try {
      const client = serverClient(this.#context, "knot", knot, { timeoutMs: STAMP_TIMEOUT_MS });
      return (await client.query("dev.skein.repo.getStamp", { repo: `${ownerDid}/${name}` })).stamp;
    } catch (error) {
      if (error instanceof XrpcError && error.status === 404 && error.tag !== "RepoNotFound")
        this.#knotsWithoutStamps.set(knot, true);
      return undefined;
    }
  }
}
