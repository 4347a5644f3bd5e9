import { createReadStream } from "node:fs";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { openBucket, type S3Config } from "@skein/runtime/storage/settings";
import type { ByteRange, Bytes, Storage } from "@skein/runtime/storage/storage";
import type { Kysely } from "kysely";
import type { LfsObjectTables } from "./objects.ts";

const PREFIX = "lfs/";

/** Holds each LFS object once, for all repositories. Only a repository's own row lets it be read. */
export class LfsBucket {
  readonly #storage: Storage;
  /** Each object has its own lock. A sweep must not come between an upload and its row. */
  readonly #locks = new KeyedLock();

  private constructor(storage: Storage) {
    this.#storage = storage;
  }

  static async open(config: S3Config | undefined): Promise<LfsBucket | undefined> {
    return config && new LfsBucket(await openBucket(config));
  }

  async add(oid: string, path: string, addRow?: () => Promise<void>): Promise<void> {
    using _lock = await this.#locks.acquire(oid);
    await this.#storage.put(PREFIX + oid, createReadStream(path));
    await addRow?.();
  }

  get(oid: string, range?: ByteRange): Promise<Bytes | undefined> {
    return this.#storage.get(PREFIX + oid, range);
  }

  async isEmpty(): Promise<boolean> {
    for await (const _object of this.#storage.list(PREFIX)) return false;
    return true;
  }

  /** Removes the objects that no repository has any more. */
  async sweep(db: Kysely<LfsObjectTables>): Promise<void> {
    const rows = db.selectFrom("lfsObjects").select("oid").limit(1);
    for await (const { key } of this.#storage.list(PREFIX)) {
      const oid = key.slice(PREFIX.length);
      if (!/^[\da-f]{64}$/.test(oid)) continue;
      using _lock = await this.#locks.acquire(oid);
      if (!(await rows.where("oid", "=", oid).executeTakeFirst())) await this.#storage.delete(key);
    }
  }
}
