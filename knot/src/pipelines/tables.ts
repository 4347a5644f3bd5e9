import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { createRepoTable } from "../repos/tables.ts";

/** Holds when schedules are due, and what was found in pushed workflow files. */
export interface PipelineTables {
  /** This holds when each repository that has schedules is next due. */
  schedules: RepoId & { dueAt: string };
  /**
   * This table holds findings by commit alone. It is read for pushes that `pushFindings` lacks, and
   * no longer written.
   */
  diagnostics: RepoId & { sha: string; json: string };
  /** This holds what was found in the workflows when a commit was last pushed to a ref. */
  pushFindings: RepoId & {
    sha: string;
    ref: string;
    /** This is the key of the push's event, which sorts by age. */
    event: string;
    json: string;
    /** This is set while this is the ref's latest push, and a file has errors. */
    isUnfixed: number;
  };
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
  "pipelines/002": async (db) => {
    await createRepoTable(db, "pushFindings")
      .addColumn("sha", "text", notNull)
      .addColumn("ref", "text", notNull)
      .addColumn("event", "text", notNull)
      .addColumn("json", "text", notNull)
      .addColumn("isUnfixed", "integer", notNull)
      .addPrimaryKeyConstraint("pushFindingsKey", ["ownerDid", "rkey", "sha", "ref"])
      .execute();
    for (const column of ["event", "isUnfixed"])
      await db.schema
        .createIndex(`pushFindings_${column}`)
        .on("pushFindings")
        .columns(["ownerDid", "rkey", column])
        .execute();
  },
};
