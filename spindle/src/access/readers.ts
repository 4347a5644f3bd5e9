import type { IncomingMessage } from "node:http";
import { type RepoId, repoUri } from "@skein/atproto/names";
import type { ServiceContext } from "@skein/atproto/service-context";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { LRUCache } from "lru-cache";
import { type KnotCaller, knotClient } from "./knot-client.ts";
import type { ServiceKey } from "./service-key.ts";

const CACHE = { max: 10_000, ttl: 5000 };
const KNOT_TIMEOUT_MS = 2000;

/** This much of a job says who may read it. */
type JobOrigin = Record<"knot" | "ownerDid" | "repoRkey", string> & { isPrivate: number };

/**
 * Gives the DID in a request's token, nothing if it has none, and the refusal if the token is bad.
 */
export async function readerOf(
  { auth }: Pick<ServiceContext<unknown>, "auth">,
  { headers: { authorization } }: IncomingMessage,
  lxm: string,
): Promise<string | undefined | XrpcError> {
  if (!authorization) return undefined;
  return auth.verify(authorization, lxm, { once: false }).catch((error: unknown) => {
    if (error instanceof XrpcError) return error;
    throw error;
  });
}

/** The repository may have become private, or public, since the run. */
export async function mayReadJob(
  readers: Readers,
  { knot, ownerDid, repoRkey: rkey, isPrivate }: JobOrigin,
  did: string | undefined,
): Promise<boolean> {
  return (await readers.mayRead(knot, { ownerDid, rkey }, did)) ?? !isPrivate;
}

/** Asks knots who may read their repositories. */
export class Readers {
  readonly #caller: KnotCaller;
  readonly #answers = new LRUCache<string, Promise<boolean | undefined>>(CACHE);

  readonly #wentPrivate: ((repo: RepoId) => Promise<boolean>) | undefined;

  constructor(
    { config, outbound }: Omit<KnotCaller, "key">,
    key: ServiceKey,
    wentPrivate?: (repo: RepoId) => Promise<boolean>,
  ) {
    this.#caller = { config, outbound, key };
    this.#wentPrivate = wentPrivate;
  }

  /**
   * Gives nothing if the knot does not say, because it is down or is one of Tangled's, unless its
   * last word was that the repository is private.
   */
  async mayRead(knot: string, repo: RepoId, did: string | undefined): Promise<boolean | undefined> {
    // An appview follows statuses in the owner's name, and must miss none while the knot is down.
    if (did === repo.ownerDid) return true;
    const question = `${knot} ${repoUri(repo)} ${did}`;
    const answer = this.#answers.get(question) ?? this.#ask(knot, repoUri(repo), did);
    if (!this.#answers.has(question)) this.#answers.set(question, answer);
    return (await answer) ?? ((await this.#wentPrivate?.(repo)) ? false : undefined);
  }

  async #ask(knot: string, repo: string, did: string | undefined): Promise<boolean | undefined> {
    // An anonymous reader may read what an anonymous caller may.
    const client = knotClient(this.#caller, knot, {
      isAnonymous: !did,
      timeoutMs: KNOT_TIMEOUT_MS,
    });
    try {
      return (await client.query("dev.skein.repo.getAccess", { repo, did })).level !== "none";
    } catch (error) {
      return error instanceof XrpcError && error.tag === "RepoNotFound" ? false : undefined;
    }
  }
}
