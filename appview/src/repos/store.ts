import { isRepoName, REPO_COLLECTION, type RepoId } from "@skein/atproto/names";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { afterCommit } from "@skein/runtime/database/transact";
import { isHost } from "@skein/runtime/hosts";
import type { Kysely, Transaction } from "kysely";

export interface Repo extends RepoId {
  name: string;
  /** The repository's own DID, where it has one. */
  repoDid: string | null;
  knot: string;
  spindle: string | null;
  description: string;
  /** What it is a fork of. */
  source: string | null;
  createdAt: string;
}

export interface RepoTables {
  repos: Repo;
}

export type RepoQuery = Pick<Repo, "ownerDid"> & Partial<Pick<Repo, "rkey" | "name" | "knot">>;

export const repoMigrations: Migrations = {
  "repos/001": async (db) => {
    await db.schema
      .createTable("repos")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("repoDid", "text")
      .addColumn("knot", "text", notNull)
      .addColumn("spindle", "text")
      .addColumn("description", "text", notNull)
      .addColumn("source", "text")
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("reposKey", ["ownerDid", "rkey"])
      .execute();
    await db.schema.createIndex("reposByAge").on("repos").column("createdAt").execute();
  },
};

export function repoIndexer(onChange: () => void): Indexer<RepoTables, typeof REPO_COLLECTION> {
  const remove = async (tx: Transaction<RepoTables>, { did, rkey }: RecordKey): Promise<void> => {
    await tx
      .deleteFrom("repos")
      .where((where) => where.and({ ownerDid: did, rkey }))
      .execute();
    afterCommit(tx, onChange);
  };
  return {
    collection: REPO_COLLECTION,
    remove,
    async put(tx, { did, rkey, value }) {
      await remove(tx, { did, rkey });
      const { name, description = "", source = null } = value;
      const knot = value.knot.toLowerCase();
      const spindle = value.spindle?.toLowerCase() ?? "";
      if (!isRepoName(name) || !isHost(knot)) return;
      // A date in the future would stay at the top of every list.
      const createdAt = new Date(
        Math.min(Date.parse(value.createdAt) || Infinity, Date.now()),
      ).toISOString();
      await tx
        .insertInto("repos")
        .values({
          ownerDid: did,
          rkey,
          name,
          repoDid: null,
          knot,
          spindle: isHost(spindle) ? spindle : null,
          description,
          source,
          createdAt,
        })
        .execute();
    },
  };
}

/** Of two records with one name, the older key has it. */
export function findRepo(db: Kysely<RepoTables>, query: RepoQuery): Promise<Repo | undefined> {
  return db
    .selectFrom("repos")
    .selectAll()
    .where((where) => where.and(query))
    .orderBy("rkey")
    .executeTakeFirst();
}

export function newestRepos(
  db: Kysely<RepoTables>,
  limit: number,
  ownerDid?: string,
): Promise<Repo[]> {
  const newest = db.selectFrom("repos").selectAll().orderBy("createdAt", "desc").limit(limit);
  return (ownerDid ? newest.where("ownerDid", "=", ownerDid) : newest).execute();
}
