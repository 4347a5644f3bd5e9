import type { RepoId } from "@skein/atproto/names";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** The latest commit of a pull request between two branches of one repository. */
export interface PullHead {
  /** The pull's record. */
  did: string;
  rkey: string;
  repo: string;
  sourceBranch: string;
  targetBranch: string;
  sha: string;
  isCompiled: number;
}

export interface PipelineTables {
  /** When each repository that has schedules is next due. */
  schedules: RepoId & { dueAt: string };
  pullHeads: PullHead;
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
    await db.schema
      .createTable("pullHeads")
      .addColumn("did", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("repo", "text", notNull)
      .addColumn("sourceBranch", "text", notNull)
      .addColumn("targetBranch", "text", notNull)
      .addColumn("sha", "text", notNull)
      .addColumn("isCompiled", "integer", notNull)
      .addPrimaryKeyConstraint("pullHeadsKey", ["did", "rkey"])
      .execute();
  },
};
