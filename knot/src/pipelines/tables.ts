import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

export interface PipelineTables {
  /** When each repository that has schedules is next due. */
  schedules: RepoId & { dueAt: string };
  diagnostics: RepoId & { sha: string; json: string };
}

export const pipelineMigrations: Migrations = {
  "pipelines/001": async (db) => {
    await db.schema
      .createTable("schedules")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("dueAt", "text", notNull)
      .addPrimaryKeyConstraint("schedulesKey", ["ownerDid", "rkey"])
      .execute();
    await db.schema
      .createTable("diagnostics")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("sha", "text", notNull)
      .addColumn("json", "text", notNull)
      .addPrimaryKeyConstraint("diagnosticsKey", ["ownerDid", "rkey", "sha"])
      .execute();
  },
};
