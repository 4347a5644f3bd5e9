import { type RepoId, repoUri } from "@skein/atproto/names";
import { primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

/** The table of the repositories that their knots say are private. */
export interface VisibilityTables {
  /** What their knots have announced. The knot, not this table, decides who may read. */
  privateRepos: { uri: string };
}

export const visibilityMigrations: Migrations = {
  "visibility/001": (db) =>
    db.schema.createTable("privateRepos").addColumn("uri", "text", primaryKey).execute(),
};

export async function isPrivate(db: Kysely<VisibilityTables>, repo: RepoId): Promise<boolean> {
  return (
    (await db
      .selectFrom("privateRepos")
      .select("uri")
      .where("uri", "=", repoUri(repo))
      .executeTakeFirst()) !== undefined
  );
}

export async function setPrivate(
  db: Kysely<VisibilityTables>,
  repo: RepoId,
  isNowPrivate: boolean,
): Promise<void> {
  const uri = repoUri(repo);
  if (isNowPrivate)
    await db
      .insertInto("privateRepos")
      .values({ uri })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  else await db.deleteFrom("privateRepos").where("uri", "=", uri).execute();
}
