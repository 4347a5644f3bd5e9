import { hash } from "node:crypto";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { changeMark } from "@skein/runtime/database/dialects";
import type { RequestHandler, Response } from "express";
import { LRUCache } from "lru-cache";
import { serverClient } from "../auth/viewer.ts";
import type { RepoView } from "../repos/lookup.ts";
import { sendHtml } from "../web/layout.tsx";
import { requestStateOf } from "../web/request-state.tsx";
import type { CodeContext } from "./context.ts";

const MAX_BYTES = 32 * 2 ** 20;
/** Bounds what a page's key does not hold, such as "a minute ago" and who has verified an address. */
const LIFETIME_MS = 10_000;
const STAMP_TIMEOUT_MS = 1000;

/** Code pages as visitors who are not signed in see them. Each use asks the knot whether the refs have moved. */
export class PageCache {
  readonly #context: CodeContext;
  readonly #pages = new LRUCache<string, Buffer>({
    maxSize: MAX_BYTES,
    maxEntrySize: MAX_BYTES / 16,
    ttl: LIFETIME_MS,
    sizeCalculation: (page, key) => page.length + key.length,
  });
  /** What each address last led to, and the version of the index then. */
  readonly #lastServed = new LRUCache<
    string,
    { key: string; repo: RepoView; stamp: string; version: string }
  >({ max: 1000 });
  /** The version of the index before each request read anything from it. */
  readonly #versions = new WeakMap<Response, string>();
  readonly #knotsWithoutStamps = new LRUCache<string, true>({ max: 10_000, ttl: 600_000 });
  /** For each repository, the question that is on its way, and the one to ask after it. */
  readonly #asking = new Map<
    string,
    { current: Promise<unknown>; next?: Promise<string | undefined> }
  >();

  constructor(context: CodeContext) {
    this.#context = context;
  }

  /** Stands before the routes. While the index is as it was, an address alone leads to its page. */
  readonly shortcut: RequestHandler = async ({ method, headers, originalUrl }, response, next) => {
    if (method !== "GET" || headers.cookie) return next();
    const version = await changeMark(this.#context.db);
    const last = this.#lastServed.get(originalUrl);
    const page = last?.version === version && this.#pages.get(last.key);
    if (page && (await this.#stampOf(last.repo)) === last.stamp) return sendHtml(response, page);
    this.#versions.set(response, version);
    next();
  };

  /** Nothing, for a page that must not be kept. */
  async keyOf(repo: RepoView, response: Response): Promise<string | undefined> {
    const state = requestStateOf(response);
    if (state.viewer || repo.isPrivate || this.#knotsWithoutStamps.has(repo.knot)) return undefined;
    const stamp = await this.#stampOf(repo);
    if (!stamp) return undefined;
    const facts = [stamp, this.#context.pipelinesChanged.generation, repo, state];
    const key = hash("sha256", JSON.stringify(facts));
    const version = this.#versions.get(response);
    if (version) this.#lastServed.set(state.path, { key, repo, stamp, version });
    return key;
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
