import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** This is the table of the last push to each ref that was compiled here, and not by the knot. */
export interface CompiledPushTables {
  compiledPushes: RepoId & { ref: string; newSha: string };
}

export const compiledPushMigrations: Migrations = {
  "compiled-pushes/001": (db) =>
    db.schema
      .createTable("compiledPushes")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("ref", "text", notNull)
      .addColumn("newSha", "text", notNull)
      .addPrimaryKeyConstraint("compiledPushesKey", ["ownerDid", "rkey", "ref"])
      .execute(),
};
