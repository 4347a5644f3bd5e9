import type { PipelineStatus } from "@skein/lexicons/types";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

/** A pipeline's row holds what a knot or a spindle announced when it compiled the workflows. */
export interface PipelineRow {
  knot: string;
  rkey: string;
  ownerDid: string;
  repoRkey: string;
  /** This is the spindle that the repository named then. */
  spindle: string | null;
  /** This says which of the two compiled it. */
  origin: "knot" | "spindle";
  kind: string;
  ref: string;
  sha: string;
  subject: string;
  /** These are the workflows' names, as a JSON list. */
  workflowNames: string;
  /** These are the files that had errors, as a JSON list. */
  brokenNames: string;
  /** It is zero for code from a fork or a patch. */
  isTrusted: number;
  /** It is one while its commit is off its branch, after a force push or the branch's deletion. */
  isDropped: number;
  /** These are the `Details`, as JSON. */
  details: string;
  createdAt: string;
}

/**
 * A status row holds one spindle's word on a workflow's latest attempt. Whether that spindle has a
 * say is decided on reading.
 */
export interface StatusRow {
  knot: string;
  pipelineRkey: string;
  workflow: string;
  spindle: string;
  status: PipelineStatus["status"];
  error: string | null;
  isolated: number;
  /** Attempts are counted from 1. It is zero in a row from before attempts were indexed. */
  attempt: number;
  /** This is the key of the event that began this attempt, if it is a re-run. */
  rerunKey: string | null;
  /** This is the status of the last earlier attempt that passed or failed. */
  earlierStatus: PipelineStatus["status"] | null;
  earlierRerunKey: string | null;
  isSkipped: number;
  /** This says what a pending workflow waits for, if the spindle has said. */
  waitsFor: string | null;
  startedAt: string | null;
  finishedAt: string | null;
}

/**
 * These tables index the pipelines of every repository, their statuses, and the branch that each
 * badge follows.
 */
export interface PipelineTables {
  pipelines: PipelineRow;
  statuses: StatusRow;
  defaultBranches: { ownerDid: string; repoRkey: string; branch: string };
}

export const pipelineMigrations: Migrations = {
  "pipelines/001": async (db) => {
    await db.schema
      .createTable("pipelines")
      .addColumn("knot", "text", notNull)
      .addColumn("rkey", "text", notNull)
      .addColumn("ownerDid", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("spindle", "text")
      .addColumn("origin", "text", notNull)
      .addColumn("kind", "text", notNull)
      .addColumn("ref", "text", notNull)
      .addColumn("sha", "text", notNull)
      .addColumn("subject", "text", notNull)
      .addColumn("workflowNames", "text", notNull)
      .addColumn("brokenNames", "text", notNull)
      .addColumn("createdAt", "text", notNull)
      .addPrimaryKeyConstraint("pipelinesKey", ["knot", "rkey"])
      .execute();
    await db.schema
      .createIndex("pipelinesByRepo")
      .on("pipelines")
      .columns(["ownerDid", "repoRkey", "rkey"])
      .execute();
    await db.schema.createIndex("pipelinesByCommit").on("pipelines").column("sha").execute();
    await db.schema
      .createTable("statuses")
      .addColumn("pipelineRkey", "text", notNull)
      .addColumn("knot", "text", notNull)
      .addColumn("workflow", "text", notNull)
      .addColumn("spindle", "text", notNull)
      .addColumn("status", "text", notNull)
      .addColumn("error", "text")
      .addColumn("isolated", "integer", notNull)
      .addColumn("startedAt", "text")
      .addColumn("finishedAt", "text")
      .addPrimaryKeyConstraint("statusesKey", ["pipelineRkey", "knot", "workflow", "spindle"])
      .execute();
  },
  "pipelines/002": async ({ schema }) => {
    const add = (table: string, name: string, value: string | number): Promise<void> =>
      schema
        .alterTable(table)
        .addColumn(name, typeof value === "string" ? "text" : "integer", (column) =>
          column.notNull().defaultTo(value),
        )
        .execute();
    await add("pipelines", "isTrusted", 1);
    await add("pipelines", "details", "{}");
    await add("statuses", "attempt", 0);
    await add("statuses", "isSkipped", 0);
    await schema.alterTable("statuses").addColumn("waitsFor", "text").execute();
    await schema
      .createIndex("pipelinesByRef")
      .on("pipelines")
      .columns(["ownerDid", "repoRkey", "ref", "rkey"])
      .execute();
    await schema
      .createTable("defaultBranches")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("branch", "text", notNull)
      .addPrimaryKeyConstraint("defaultBranchesKey", ["ownerDid", "repoRkey"])
      .execute();
  },
  "pipelines/003": async ({ schema }) => {
    await schema
      .alterTable("pipelines")
      .addColumn("isDropped", "integer", (column) => column.notNull().defaultTo(0))
      .execute();
    for (const name of ["rerunKey", "earlierStatus", "earlierRerunKey"])
      await schema.alterTable("statuses").addColumn(name, "text").execute();
  },
};
