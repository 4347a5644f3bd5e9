import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRepoTable } from "../repos/tables.ts";

export interface ImportTables {
  imports: RepoId & { state: "running" | "done" | "failed"; error: string | null };
}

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
