import { checkRecord } from "@skein/lexicons/validate";
import { UserError } from "@skein/runtime/errors";
import type { Collection, Records } from "@skein/lexicons/types";
import type { Addressing } from "./dialect/addressing.ts";
import { addresseeOf, listReferences, toBaseline, toLater } from "./dialect/records.ts";
import { serviceDid } from "./names.ts";
import { type FoundRecord, listRecords } from "./records/list.ts";
import { XrpcClient } from "./xrpc/client.ts";

/** A change that a PDS has just accepted. */
export interface OwnWrite {
  did: string;
  collection: Collection;
  rkey: string;
  rev: string;
  /** Absent for a deletion. */
  version?: { cid: string; value: object };
}

export interface SessionOptions {
  /** Without it, every record is written in the baseline dialect. */
  addressing?: Addressing;
  onWrite?(write: OwnWrite): Promise<void>;
  /** For calls to services. A server passes its guarded one, since its users name the hosts. */
  fetch?: typeof fetch;
}

/** A signed-in account: writes its records, and calls services in its name. */
export class Session {
  readonly did: string;
  readonly handle: string;
  readonly pds: XrpcClient;

  readonly #options: SessionOptions;

  constructor(
    account: { did: string; handle: string },
    pds: XrpcClient,
    options: SessionOptions = {},
  ) {
    this.#options = options;
    this.did = account.did;
    this.handle = account.handle;
    this.pds = pds;
  }

  static async signIn(pdsUrl: string, identifier: string, password: string): Promise<Session> {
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
    const rkey = uri.slice(uri.lastIndexOf("/") + 1);
    await this.#wrote(commit, { collection, rkey, version: { cid, value: record } });
    return rkey;
  }

  async put<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
    value: Records[Nsid],
  ): Promise<void> {
    const record = checkedRecord(collection, value);
    const { cid, commit } = await this.pds.procedure("com.atproto.repo.putRecord", {
      repo: this.did,
      collection,
      rkey,
      record,
    });
    await this.#wrote(commit, { collection, rkey, version: { cid, value: record } });
  }

  /** Changes some fields of a record, and keeps the rest, also those that only other clients know. */
  async update<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
    change: (value: Records[Nsid]) => Partial<Records[Nsid]>,
  ): Promise<void> {
    const found = await this.pds.query("com.atproto.repo.getRecord", {
      repo: this.did,
      collection,
      rkey,
    });
    const value = found.value as Records[Nsid];
    await this.put(collection, rkey, { ...value, ...change(value) });
  }

  async delete(collection: Collection, rkey: string): Promise<void> {
    const answer = await this.pds.procedure("com.atproto.repo.deleteRecord", {
      repo: this.did,
      collection,
      rkey,
    });
    await this.#wrote(answer?.commit, { collection, rkey });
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

/** A PDS stores what it has no lexicon for unchecked, and every reader would then skip it. */
export function checkedRecord(collection: Collection, value: object): object {
  const record = JSON.parse(JSON.stringify({ ...value, $type: collection })) as object;
  const { fault } = checkRecord(collection, toBaseline(collection, "unnamed", record));
  if (fault) throw new UserError(fault.replace(/^Record\//, "The "));
  return record;
}
