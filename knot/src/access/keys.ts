import { parsePublicKey } from "@skein/forge/keys/public-key";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";
import { activeAmong, type InactiveTables } from "../repos/inactive-accounts.ts";

/** Holds every SSH key that anyone has published, one row for each record. */
export interface KeyTables {
  publicKeys: {
    did: string;
    rkey: string;
    type: string;
    data: string;
    createdAt: string;
    indexedAt: string;
  };
}

export const keyMigrations: Migrations = {
  "keys/001": async (db) => {
    await db.schema
      .createTable("publicKeys")
      .addColumn("did", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("type", "text", notNull)
      .addColumn("data", "text", notNull)
      .addColumn("createdAt", "text", notNull)
      .addColumn("indexedAt", "text", notNull)
      .addPrimaryKeyConstraint("publicKeysKey", ["did", "rkey"])
      .execute();
    await db.schema.createIndex("publicKeysByData").on("publicKeys").column("data").execute();
  },
};

/** Keeps everyone's keys, so that a stranger can be told by name why a push is refused. */
export const keyIndexer: Indexer<KeyTables, "sh.tangled.publicKey"> = {
  collection: "sh.tangled.publicKey",
  remove: removeKey,
  async put(tx, { did, rkey, value }) {
    // An edit that keeps the key keeps its place among the claims to it.
    const before = await tx
      .selectFrom("publicKeys")
      .select(["data", "indexedAt"])
      .where((where) => where.and({ did, rkey }))
      .executeTakeFirst();
    await removeKey(tx, { did, rkey });
    const key = parsePublicKey(value.key);
    if (!key) return;
    const { type, data } = key;
    await tx
      .insertInto("publicKeys")
      .values({
        did,
        rkey,
        type,
        data,
        createdAt: value.createdAt,
        indexedAt: before?.data === data ? before.indexedAt : new Date().toISOString(),
      })
      .execute();
  },
};

/** Anyone can publish any key, so a key names a set of active accounts. The earliest comes first. */
export async function accountsWithKey(
  db: Kysely<KeyTables & InactiveTables>,
  data: string,
): Promise<string[]> {
  const rows = await db
    .selectFrom("publicKeys")
    .select("did")
    .where("data", "=", data)
    .orderBy("indexedAt")
    .execute();
  return activeAmong(db, [...new Set(rows.map((row) => row.did))]);
}

async function removeKey(db: Kysely<KeyTables>, { did, rkey }: RecordKey): Promise<void> {
  await db
    .deleteFrom("publicKeys")
    .where((where) => where.and({ did, rkey }))
    .execute();
}
