import type { RepoId } from "@skein/atproto/names";
import { currentKey, type RepoDidTables } from "@skein/forge/repo-dids/tables";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

/** The table of the names that repositories had, so that old links still lead to them. */
export interface FormerNameTables {
  /** The last repository to have given up each name. */
  formerNames: RepoId & { name: string };
}

export const formerNameMigrations: Migrations = {
  "former-names/001": (db) =>
    db.schema
      .createTable("formerNames")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addPrimaryKeyConstraint("formerNamesKey", ["ownerDid", "name"])
      .execute(),
};

export async function rememberName(
  db: Kysely<FormerNameTables>,
  { ownerDid, rkey, name }: FormerNameTables["formerNames"],
): Promise<void> {
  await db
    .insertInto("formerNames")
    .values({ ownerDid, name, rkey })
    .onConflict((conflict) => conflict.columns(["ownerDid", "name"]).doUpdateSet({ rkey }))
    .execute();
}

/** What a name that is in no record may stand for. Tangled's later dialect puts record keys in URLs. */
export async function keyOfFormerName(
  db: Kysely<FormerNameTables & RepoDidTables>,
  { ownerDid, name }: { ownerDid: string; name: string },
): Promise<RepoId> {
  const known = await db
    .selectFrom("formerNames")
    .select(["ownerDid", "rkey"])
    .where((where) => where.and({ ownerDid, name }))
    .executeTakeFirst();
  return known ?? currentKey(db, { ownerDid, rkey: name });
}
