import { checkRecord } from "@skein/lexicons/validate";
import { UserError } from "@skein/runtime/errors";
import type { Collection, Records } from "@skein/lexicons/types";
import type { Addressing } from "./dialect/addressing.ts";
import { addresseeOf, listReferences, toBaseline, toLater } from "./dialect/records.ts";
import { recordKey, serviceDid } from "./names.ts";
import { type FoundRecord, listRecords } from "./records/list.ts";
import { XrpcClient } from "./xrpc/client.ts";
import { hasTag } from "./xrpc/error.ts";
import type { Pds } from "./xrpc/pds.ts";

const MAX_ATTEMPTS = 10;

/** This is a change that a PDS has just accepted. */
export interface OwnWrite {
  did: string;
  collection: Collection;
  rkey: string;
  rev: string;
  /** A deletion has no version. */
  version?: { cid: string; value: object };
}

/** These are what a client or a service adds to a session. */
export interface SessionOptions {
  /** Without it, every record is written in the baseline dialect. */
  addressing?: Addressing;
  onWrite?(write: OwnWrite): Promise<void>;
  /** Calls to services use this. A server passes its guarded one, since its users name the hosts. */
  fetch?: typeof fetch;
}

/** A signed-in account: writes its records, and calls services in its name. */
export class Session<Client extends Pds = Pds> {
  readonly did: string;
  readonly handle: string;
  readonly pds: Client;

  readonly #options: SessionOptions;

  constructor(account: { did: string; handle: string }, pds: Client, options: SessionOptions = {}) {
    this.#options = options;
    this.did = account.did;
    this.handle = account.handle;
    this.pds = pds;
  }

  static async signIn(
    pdsUrl: string,
    identifier: string,
    password: string,
  ): Promise<Session<XrpcClient>> {
    const account = await new XrpcClient(pdsUrl, { name: "PDS" }).procedure(
      "com.atproto.server.createSession",
      { identifier, password },
    );
    const token = (): string => account.accessJwt;
    return new Session(account, new XrpcClient(pdsUrl, { name: "PDS", token }));
  }

  get addressing(): Addressing | undefined {
    return this.#options.addressing;
  }

  /** Takes the baseline's shape, and writes the dialect of the repository addressed. Returns the key. */
  async create<Nsid extends Collection>(collection: Nsid, value: Records[Nsid]): Promise<string> {
    const didOf = new Map<string, string | undefined>();
    for (const uri of addresseeOf(collection, value) ? listReferences(collection, value) : [])
      didOf.set(uri, await this.addressing?.repoDid(uri));
    const record = checkedRecord(collection, toLater(collection, value, didOf));
    const { uri, cid, commit } = await this.pds.procedure("com.atproto.repo.createRecord", {
      repo: this.did,
      collection,
      record,
    });
    const rkey = recordKey(uri);
    await this.#wrote(commit, { collection, rkey, version: { cid, value: record } });
    return rkey;
  }

  /** The record as its PDS holds it, unchecked and in the dialect in which it was written. */
  async get<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
  ): Promise<FoundRecord<Records[Nsid]>> {
    const address = { repo: this.did, collection, rkey };
    const { cid, value } = await this.pds.query("com.atproto.repo.getRecord", address);
    return { rkey, cid, value: value as Records[Nsid] };
  }

  /** Works like `get`, but returns undefined if there is no such record. */
  find<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
  ): Promise<FoundRecord<Records[Nsid]> | undefined> {
    return this.get(collection, rkey).catch((error: unknown) =>
      hasTag(error, "RecordNotFound") ? undefined : Promise.reject(error),
    );
  }

  /**
   * A write that follows a read passes `swapRecord`: the CID that was read, or null for "there was
   * none". The PDS then answers `InvalidSwap` if another write came between.
   */
  async put<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
    value: Records[Nsid],
    swapRecord?: string | null,
  ): Promise<void> {
    const record = checkedRecord(collection, value);
    const { cid, commit } = await this.pds.procedure("com.atproto.repo.putRecord", {
      repo: this.did,
      collection,
      rkey,
      record,
      swapRecord,
    });
    await this.#wrote(commit, { collection, rkey, version: { cid, value: record } });
  }

  /**
   * Changes some fields of a record, and keeps the rest, also those that only other clients know.
   * After a lost race `change` is called again, so it must work from the value that it is given.
   */
  update<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
    change: (value: Records[Nsid]) => Partial<Records[Nsid]>,
  ): Promise<void> {
    return retryingLostRaces(async () => {
      const { cid, value } = await this.get(collection, rkey);
      await this.put(collection, rkey, { ...value, ...change(value) }, cid);
    });
  }

  /**
   * Works like `update`, for a record that may not exist yet. `change` returns the whole record.
   */
  upsert<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
    change: (value: Records[Nsid] | undefined) => Records[Nsid],
  ): Promise<void> {
    return retryingLostRaces(async () => {
      const found = await this.find(collection, rkey);
      await this.put(collection, rkey, change(found?.value), found?.cid ?? null);
    });
  }

  /** With `swapRecord`, it deletes only the version that has this CID. */
  async delete(collection: Collection, rkey: string, swapRecord?: string): Promise<void> {
    const answer = await this.pds.procedure("com.atproto.repo.deleteRecord", {
      repo: this.did,
      collection,
      rkey,
      swapRecord,
    });
    await this.#wrote(answer?.commit, { collection, rkey });
  }

  /** Deletes each record that `list` shows to match, unless it has changed and matches no more. */
  deleteWhere<Nsid extends Collection>(
    collection: Nsid,
    matches: (value: Partial<Records[Nsid]>, rkey: string) => boolean,
  ): Promise<void> {
    return retryingLostRaces(async () => {
      for (const { rkey, cid, value } of await this.list(collection))
        if (matches(value, rkey)) await this.delete(collection, rkey, cid);
    });
  }

  /** A PDS makes no commit for a write that changes nothing. */
  async #wrote(
    commit: { rev: string } | undefined,
    write: Omit<OwnWrite, "did" | "rev">,
  ): Promise<void> {
    if (commit) await this.#options.onWrite?.({ ...write, did: this.did, rev: commit.rev });
  }

  /** The records of an account on this PDS, unchecked: another client may have written them. */
  async list<Nsid extends Collection>(
    collection: Nsid,
    did: string = this.did,
  ): Promise<FoundRecord<Partial<Records[Nsid]>>[]> {
    const records = await Array.fromAsync(listRecords(this.pds, did, collection));
    return records.map((each) => ({
      ...each,
      value: toBaseline(collection, each.rkey, each.value) as Partial<Records[Nsid]>,
    }));
  }

  anonymous(name: string, origin: string): XrpcClient {
    return new XrpcClient(origin, { name, fetch: this.#options.fetch });
  }

  /** A client for a knot, spindle or appview, with a fresh service-auth token for each call. */
  service(name: string, origin: string): XrpcClient {
    const aud = serviceDid(new URL(origin).host);
    return new XrpcClient(origin, {
      name,
      fetch: this.#options.fetch,
      token: async (lxm) =>
        (await this.pds.query("com.atproto.server.getServiceAuth", { aud, lxm })).token,
    });
  }
}

/** Runs a read and the write that follows it again, as long as another write comes between them. */
export async function retryingLostRaces<Result>(
  readThenWrite: () => Promise<Result>,
): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await readThenWrite();
    } catch (error) {
      if (attempt === MAX_ATTEMPTS || !hasTag(error, "InvalidSwap")) throw error;
    }
  }
}

/** A PDS stores what it has no lexicon for unchecked, and every reader would then skip it. */
export function checkedRecord(collection: Collection, value: object): object {
  const record = JSON.parse(JSON.stringify({ ...value, $type: collection })) as object;
  const { fault } = checkRecord(collection, toBaseline(collection, "unnamed", record));
  if (fault) throw new UserError(fault.replace(/^Record\//, "The "));
  return record;
}
