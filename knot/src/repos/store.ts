import { join } from "node:path";
import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

interface RepoRow extends RepoId {
  name: string;
  repoDid: string | null;
  createdAt: string;
}

/** A repository that this knot holds. */
export interface Repo extends RepoRow {
  folder: string;
}

export interface RepoTables {
  repos: RepoRow;
}

export const repoMigrations: Migrations = {
  "repos/001": (db) =>
    db.schema
      .createTable("repos")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("repoDid", "text", (column) => column.unique())
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("reposKey", ["ownerDid", "rkey"])
      .addUniqueConstraint("reposByName", ["ownerDid", "name"])
      .execute(),
};

export function repoFolder(scanPath: string, ownerDid: string, name: string): string {
  return join(scanPath, ownerDid, name);
}

export async function findRepo(
  { db, config }: { db: Kysely<RepoTables>; config: { scanPath: string } },
  key: RepoId | { ownerDid: string; name: string },
): Promise<Repo | undefined> {
  const owned = db.selectFrom("repos").selectAll().where("ownerDid", "=", key.ownerDid);
  const row = await (
    "rkey" in key ? owned.where("rkey", "=", key.rkey) : owned.where("name", "=", key.name)
  ).executeTakeFirst();
  return row && { ...row, folder: repoFolder(config.scanPath, row.ownerDid, row.name) };
}
