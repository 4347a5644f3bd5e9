import type { RepoId } from "@skein/atproto/names";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";
import { createRepoTable } from "./tables.ts";

/** Holds what else a repository is known by: its former names, and the key of its DID. */
export interface DidTables {
  /**
   * This holds each DID's secp256k1 rotation key, in hex. It outlives its repository, as the DID
   * does.
   */
  repoKeys: { repoDid: string; privateKey: string };
  /**
   * This holds the names and record keys that a repository has had, which remotes and records still
   * use.
   */
  repoAliases: RepoId & { alias: string };
}

export const didMigrations: Migrations = {
  "dids/001": async (db) => {
    await db.schema
      .createTable("repoKeys")
      .addColumn("repoDid", "text", primaryKey)
      .addColumn("privateKey", "text", notNull)
      .execute();
    await createRepoTable(db, "repoAliases")
      .addColumn("alias", "text", notNull)
      .addPrimaryKeyConstraint("repoAliasesKey", ["ownerDid", "alias"])
      .execute();
  },
};

export async function addAlias(
  db: Kysely<DidTables>,
  { ownerDid, rkey }: RepoId,
  alias: string,
): Promise<void> {
  await db
    .insertInto("repoAliases")
    .values({ ownerDid, rkey, alias })
    .onConflict((conflict) => conflict.columns(["ownerDid", "alias"]).doUpdateSet({ rkey }))
    .execute();
}

export function findAlias(
  db: Kysely<DidTables>,
  ownerDid: string,
  alias: string,
): Promise<RepoId | undefined> {
  return db
    .selectFrom("repoAliases")
    .select(["ownerDid", "rkey"])
    .where((where) => where.and({ ownerDid, alias }))
    .executeTakeFirst();
}
