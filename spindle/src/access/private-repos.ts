// Remembers a knot's last word on which repositories are private, for when it cannot be asked.
import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { deleteRows, selectRows } from "@skein/runtime/database/rows";
import type { Kysely } from "kysely";

/** Holds the repositories that have been made private. */
export interface PrivateRepoTables {
  privateRepos: RepoId;
}

export const privateRepoMigrations: Migrations = {
  "privateRepos/001": (db) =>
    db.schema
      .createTable("privateRepos")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addPrimaryKeyConstraint("privateReposKey", ["ownerDid", "rkey"])
      .execute(),
};

export async function notePrivacy(
  db: Kysely<PrivateRepoTables>,
  { ownerDid, rkey }: RepoId,
  isPrivate: boolean,
): Promise<void> {
  await deleteRows(db, "privateRepos", { ownerDid, rkey });
  if (isPrivate) await db.insertInto("privateRepos").values({ ownerDid, rkey }).execute();
}

export async function wentPrivate(
  db: Kysely<PrivateRepoTables>,
  { ownerDid, rkey }: RepoId,
): Promise<boolean> {
  return (await selectRows(db, "privateRepos", { ownerDid, rkey })).length > 0;
}
