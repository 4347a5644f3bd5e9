import type { Pipeline, PipelineStatus } from "@skein/lexicons/types";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Kysely } from "kysely";

export type Status = PipelineStatus["status"];

export interface JobKey {
  knot: string;
  pipelineRkey: string;
  workflow: string;
}

export interface JobRequest {
  trigger: Pipeline["triggerMetadata"];
  workflow: Pipeline["workflows"][number];
}

export interface NewJob extends JobKey {
  ownerDid: string;
  repoRkey: string;
  /** A `JobRequest`, as JSON. */
  request: string;
}

/** One workflow of one pipeline. */
export interface Job extends NewJob {
  /** The key of its first status event, so ids sort in order of arrival. */
  id: string;
  status: Status;
  error: string | null;
}

export interface JobTables {
  jobs: Job;
}

export const jobMigrations: Migrations = {
  "jobs/001": async (db) => {
    await db.schema
      .createTable("jobs")
      .addColumn("id", "text", primaryKey)
      .addColumn("knot", "text", notNull)
      .addColumn("pipelineRkey", "text", notNull)
      .addColumn("workflow", "text", notNull)
      .addColumn("ownerDid", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("request", "text", notNull)
      .addColumn("status", "text", notNull)
      .addColumn("error", "text")
      .addUniqueConstraint("jobsOnce", ["knot", "pipelineRkey", "workflow"])
      .execute();
    await db.schema.createIndex("jobsByStatus").on("jobs").columns(["status", "id"]).execute();
  },
};

export function findJob(
  db: Kysely<JobTables>,
  { knot, pipelineRkey, workflow }: JobKey,
): Promise<Job | undefined> {
  return db
    .selectFrom("jobs")
    .selectAll()
    .where((where) => where.and({ knot, pipelineRkey, workflow }))
    .executeTakeFirst();
}

export function isFinished({ status }: Job): boolean {
  return status !== "pending" && status !== "running";
}
