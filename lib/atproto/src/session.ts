import type { Collection, Records } from "@skein/lexicons/types";
import { serviceDid } from "./names.ts";
import { type FoundRecord, listRecords } from "./records/list.ts";
import { XrpcClient } from "./xrpc/client.ts";

/** A signed-in account: writes its records, and calls services in its name. */
export class Session {
  readonly did: string;
  readonly handle: string;
  readonly pds: XrpcClient;

  constructor(account: { did: string; handle: string }, pds: XrpcClient) {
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

  /** Returns the new record's key. */
  async create<Nsid extends Collection>(collection: Nsid, value: Records[Nsid]): Promise<string> {
    const { uri } = await this.pds.procedure("com.atproto.repo.createRecord", {
      repo: this.did,
      collection,
      record: { $type: collection, ...value },
    });
    return uri.slice(uri.lastIndexOf("/") + 1);
  }

  async put<Nsid extends Collection>(
    collection: Nsid,
    rkey: string,
    value: Records[Nsid],
  ): Promise<void> {
    await this.pds.procedure("com.atproto.repo.putRecord", {
      repo: this.did,
      collection,
      rkey,
      record: { $type: collection, ...value },
    });
  }

  async delete(collection: Collection, rkey: string): Promise<void> {
    await this.pds.procedure("com.atproto.repo.deleteRecord", { repo: this.did, collection, rkey });
  }

  /** The records of an account on this PDS, unchecked: another client may have written them. */
  async list<Nsid extends Collection>(
    collection: Nsid,
    did: string = this.did,
  ): Promise<FoundRecord<Partial<Records[Nsid]>>[]> {
    const records = await Array.fromAsync(listRecords(this.pds, did, collection));
    return records as FoundRecord<Partial<Records[Nsid]>>[];
  }

  /** A client for a knot, spindle or appview, with a fresh service-auth token for each call. */
  service(name: string, origin: string): XrpcClient {
    const aud = serviceDid(new URL(origin).host);
    return new XrpcClient(origin, {
      name,
      token: async (lxm) =>
        (await this.pds.query("com.atproto.server.getServiceAuth", { aud, lxm })).token,
    });
  }
}
