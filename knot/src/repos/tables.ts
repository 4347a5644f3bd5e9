import { notNull } from "@skein/runtime/database/columns";
import type { CreateTableBuilder, Kysely } from "kysely";

/** Starts a table whose rows belong to a repository, and are deleted with it. */
export function createRepoTable(
  db: Kysely<unknown>,
  name: string,
): CreateTableBuilder<string, "ownerDid" | "rkey"> {
  const key: ["ownerDid", "rkey"] = ["ownerDid", "rkey"];
  return db.schema
    .createTable(name)
    .addColumn("ownerDid", "text", notNull)
    .addColumn("rkey", "text", notNull)
    .addForeignKeyConstraint(`${name}Repo`, key, "repos", key, (link) =>
      link.onDelete("cascade").onUpdate("cascade"),
    );
}
