import { type DidDocument, getHandle, getKey, getPds, IdResolver } from "@atproto/identity";
import { isValidDid, isValidHandle } from "@atproto/syntax";
import { readBody } from "@skein/runtime/outbound/body";
import { LRUCache } from "lru-cache";
import { askHandleService } from "./handle-service.ts";
import { type PlcAnswer, PlcSources } from "./plc-sources.ts";

const CACHE = { max: 10_000, ttl: 10 * 60_000 };
/** A mirror may be asked just before it hears of the change that cleared the cache. */
const MIRRORED_TTL_MS = 60_000;
const TIMEOUT_MS = 5000;
const MAX_DOCUMENT_BYTES = 64 * 1024;

export const DEFAULT_PLC_MAX_LAG_MS = 6 * 3_600_000;

/** These settings say where DIDs and handles are resolved. */
export interface IdentityConfig {
  /** These are directories and mirrors, in the order to ask them. */
  plcUrls: string[];
  /** How far behind a mirror may be, and still be trusted for keys. */
  plcMaxLagMs?: number;
  /** Asks this server about handles, in place of DNS and HTTPS. */
  handleResolverUrl?: string;
}

interface Resolved {
  document: DidDocument;
  distrust?: string;
}

/** Resolves handles and DIDs. A handle counts only if it and its DID name each other. */
export class Identity {
  readonly #resolver: IdResolver;
  readonly #plc: PlcSources;
  readonly #handleResolverUrl: string | undefined;
  readonly #documents = new LRUCache<string, Resolved>(CACHE);
  readonly #claims = new LRUCache<string, string>(CACHE);

  constructor(
    { plcUrls, plcMaxLagMs = DEFAULT_PLC_MAX_LAG_MS, handleResolverUrl }: IdentityConfig,
    guardedFetch: typeof fetch,
  ) {
    this.#plc = new PlcSources(plcUrls, plcMaxLagMs);
    this.#handleResolverUrl = handleResolverUrl;
    // For did:web and handles, whose hosts come from users.
    this.#resolver = new IdResolver({
      timeout: TIMEOUT_MS,
      fetch: async (input, init) => {
        const response = await guardedFetch(input, init);
        const body = await readBody(response, MAX_DOCUMENT_BYTES);
        return new Response(body.length > 0 ? body : null, response);
      },
    });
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
    const document = await this.trustedDocument(did);
    return document && getKey(document);
  }

  /** Drops what is cached about an account, and about a handle that it has just taken. */
  forget(did: string, newHandle?: string): void {
    const document = this.#documents.get(did)?.document;
    for (const handle of [document && getHandle(document), newHandle]) {
      if (handle) this.#claims.delete(handle.toLowerCase());
    }
    this.#documents.delete(did);
  }

  /** Good for showing an account, and for finding its records. */
  async document(did: string): Promise<DidDocument | undefined> {
    return (this.#documents.get(did) ?? (await this.#lookUpDid(did)))?.document;
  }

  /** Good for deciding who is calling. Throws where only a mirror that lags has answered. */
  async trustedDocument(did: string): Promise<DidDocument | undefined> {
    const cached = this.#documents.get(did);
    const resolved = cached && !cached.distrust ? cached : await this.#lookUpDid(did);
    if (resolved?.distrust) throw new Error(resolved.distrust);
    return resolved?.document;
  }

  async #lookUpDid(did: string): Promise<Resolved | undefined> {
    if (!/^did:(plc|web):/.test(did)) return undefined;
    const { body, isFromMirror, distrust }: PlcAnswer = did.startsWith("did:plc:")
      ? await this.#plc.ask(did)
      : { body: await this.#resolver.did.resolve(did), isFromMirror: false };
    const resolved = body
      ? { document: this.#resolver.did.validateDidDoc(did, body), distrust }
      : undefined;
    this.#documents.set(did, resolved, { ttl: isFromMirror ? MIRRORED_TTL_MS : CACHE.ttl });
    return resolved;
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

  #lookUpHandle(handle: string): Promise<string | undefined> {
    return this.#handleResolverUrl
      ? askHandleService(this.#handleResolverUrl, handle)
      : this.#resolver.handle.resolve(handle);
  }
}
