import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRepoTable } from "../repos/tables.ts";

/** Holds how the filling of each fork or import from its source has gone. */
export interface ImportTables {
  imports: RepoId & { state: "running" | "done" | "failed"; error: string | null };
}

/** A running import lets others stop it, and read git's last line of progress. */
export interface RunningImport {
  stop: AbortController;
  progress?: string;
}

export const importMigrations: Migrations = {
  "imports/001": (db) =>
    createRepoTable(db, "imports")
      .addColumn("state", "text", notNull)
      .addColumn("error", "text")
      .addPrimaryKeyConstraint("importsKey", ["ownerDid", "rkey"])
      .execute(),
};
