import { type DidDocument, getHandle, getKey, getPds, IdResolver } from "@atproto/identity";
import { isValidDid, isValidHandle } from "@atproto/syntax";
import { readBody } from "@skein/runtime/outbound/body";
import { LRUCache } from "lru-cache";
import { XrpcClient } from "./xrpc/client.ts";
import { XrpcError } from "./xrpc/error.ts";

const CACHE = { max: 10_000, ttl: 10 * 60_000 };
const TIMEOUT_MS = 5000;
const MAX_DOCUMENT_BYTES = 64 * 1024;

export interface IdentityConfig {
  plcUrl: string;
  /** Asks this server about handles, in place of DNS and HTTPS. */
  handleResolverUrl?: string;
}

/** Resolves handles and DIDs. A handle counts only if it and its DID name each other. */
export class Identity {
  readonly #resolver: IdResolver;
  readonly #handleService: XrpcClient | undefined;
  readonly #documents = new LRUCache<string, DidDocument>(CACHE);
  readonly #claims = new LRUCache<string, string>(CACHE);

  constructor({ plcUrl, handleResolverUrl }: IdentityConfig, guardedFetch: typeof fetch) {
    const plcOrigin = new URL(plcUrl).origin;
    this.#resolver = new IdResolver({
      plcUrl,
      timeout: TIMEOUT_MS,
      fetch: async (input, init) => {
        // The operator chose the directory. Any other host comes from a user's DID or handle.
        const trusted = new URL(String(input)).origin === plcOrigin;
        const response = await (trusted ? fetch : guardedFetch)(input, init);
        const body = await readBody(response, MAX_DOCUMENT_BYTES);
        return new Response(body.length > 0 ? body : null, response);
      },
    });
    this.#handleService = handleResolverUrl
      ? new XrpcClient(handleResolverUrl, { name: "handle resolver", timeoutMs: TIMEOUT_MS })
      : undefined;
  }

  /** The DID behind a handle or a DID, in any way that a person may type it. */
  async resolve(identifier: string): Promise<string | undefined> {
    const bare = identifier.replace(/^@/, "");
    if (bare.startsWith("did:")) return isValidDid(bare) ? bare : undefined;
    const handle = bare.toLowerCase();
    const did = await this.#claimedDid(handle);
    return did && (await this.#claimedHandle(did)) === handle ? did : undefined;
  }

  /** The account's handle, or its DID if no handle checks out. Never throws. */
  async displayName(did: string): Promise<string> {
    try {
      const handle = await this.#claimedHandle(did);
      return handle && (await this.#claimedDid(handle)) === did ? handle : did;
    } catch {
      return did;
    }
  }

  async pdsUrl(did: string): Promise<string | undefined> {
    const document = await this.document(did);
    return document && getPds(document);
  }

  async signingKey(did: string): Promise<string | undefined> {
    const document = await this.document(did);
    return document && getKey(document);
  }

  /** Drops what is cached about an account, and about a handle that it has just taken. */
  forget(did: string, newHandle?: string): void {
    const document = this.#documents.get(did);
    for (const handle of [document && getHandle(document), newHandle]) {
      if (handle) this.#claims.delete(handle.toLowerCase());
    }
    this.#documents.delete(did);
  }

  async document(did: string): Promise<DidDocument | undefined> {
    const cached = this.#documents.get(did);
    if (cached || !/^did:(plc|web):/.test(did)) return cached;
    const document = (await this.#resolver.did.resolve(did)) ?? undefined;
    this.#documents.set(did, document);
    return document;
  }

  async #claimedHandle(did: string): Promise<string | undefined> {
    const document = await this.document(did);
    return document && getHandle(document)?.toLowerCase();
  }

  async #claimedDid(handle: string): Promise<string | undefined> {
    const cached = this.#claims.get(handle);
    if (cached || !isValidHandle(handle)) return cached;
    const did = await this.#lookUpHandle(handle);
    this.#claims.set(handle, did);
    return did;
  }

  async #lookUpHandle(handle: string): Promise<string | undefined> {
    if (!this.#handleService) return this.#resolver.handle.resolve(handle);
    try {
      return (await this.#handleService.query("com.atproto.identity.resolveHandle", { handle }))
        .did;
    } catch (error) {
      if (error instanceof XrpcError && error.status === 400) return undefined;
      throw error;
    }
  }
}
