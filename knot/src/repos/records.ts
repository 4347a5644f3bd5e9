import { REPO_COLLECTION, type RepoId } from "@skein/atproto/names";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

/** A record is what an owner says about a repository. Deleting it never deletes code. */
export interface RepoRecord extends RepoId {
  name: string;
  knot: string;
  spindle: string | null;
  repoDid: string | null;
}

/** Indexes the repository records of the accounts that may host here. */
export interface RepoRecordTables {
  repoRecords: RepoRecord;
}

export const repoRecordMigrations: Migrations = {
  "repo-records/001": (db) =>
    db.schema
      .createTable("repoRecords")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("knot", "text", notNull)
      .addColumn("spindle", "text")
      .addColumn("repoDid", "text")
      .addPrimaryKeyConstraint("repoRecordsKey", ["ownerDid", "rkey"])
      .execute(),
};

export const repoRecordIndexer: Indexer<RepoRecordTables, typeof REPO_COLLECTION> = {
  collection: REPO_COLLECTION,
  remove: removeRecord,
  async put(tx, { did, rkey, value }) {
    await removeRecord(tx, { did, rkey });
    await tx
      .insertInto("repoRecords")
      .values({
        ownerDid: did,
        rkey,
        name: value.name,
        knot: value.knot.toLowerCase(),
        spindle: value.spindle || null,
        repoDid: value.repoDid ?? null,
      })
      .execute();
  },
};

export function findRepoRecord(
  db: Kysely<RepoRecordTables>,
  { ownerDid, rkey }: RepoId,
): Promise<RepoRecord | undefined> {
  return db
    .selectFrom("repoRecords")
    .selectAll()
    .where((where) => where.and({ ownerDid, rkey }))
    .executeTakeFirst();
}

async function removeRecord(db: Kysely<RepoRecordTables>, { did, rkey }: RecordKey): Promise<void> {
  await db
    .deleteFrom("repoRecords")
    .where((where) => where.and({ ownerDid: did, rkey }))
    .execute();
}
