import type { RepoId } from "@skein/atproto/names";
import { isSettled } from "@skein/forge/ci/status";
import type { Pipeline, PipelineStatus, WorkflowExtras } from "@skein/lexicons/types";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Plan } from "@skein/workflow/plan";
import type { Kysely, SelectQueryBuilder } from "kysely";
import type { Trigger } from "@skein/runner/trigger";

export type Status = PipelineStatus["status"];

export interface JobKey {
  knot: string;
  pipelineRkey: string;
  workflow: string;
}

export interface JobRequest {
  trigger: Trigger;
  workflow: Pipeline["workflows"][number] & WorkflowExtras;
  /** Compiled when the job arrived. Absent if the manifest has errors, or from an older release. */
  plan?: Plan;
  /** Set on a re-run that may neither reuse nor resume. */
  force?: boolean;
}

export interface NewJob extends JobKey {
  ownerDid: string;
  repoRkey: string;
  /** Counted from 1. */
  attempt: number;
  /** Whether the repository was private then. */
  isPrivate: number;
  commitId: string;
  /** Empty if the trigger names none. */
  ref: string;
  /** Zero for code from a fork or a patch. */
  isTrusted: number;
  /** The ref on which a newer push cancels it. */
  supersededOn: string | null;
  /** A `JobRequest`, as JSON. */
  request: string;
  /** The workflow files that it waits for, as a JSON list. Empty text for none. */
  needs?: string;
  /** The labels that its worker must have, as a JSON list. Empty text for none. */
  runsOn?: string;
}

/** One attempt at one workflow of one pipeline. */
export interface Job extends NewJob {
  /** The key of its first status event, so ids sort in order of arrival. */
  id: string;
  status: Status;
  error: string | null;
  startedAt?: string | null;
  finishedAt?: string | null;
  /** Set on a running job that is to stop. */
  cancelReason: string | null;
  /** Set on a pending job while some of its needs have not passed. */
  isHeld?: number;
  /** Set on a cancelled job that never started because one of its needs did not pass. */
  isSkipped?: number;
  /** Set when a limit kept some of its artifacts from being stored. */
  hasArtifactsLeftOut?: number;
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
      .addColumn("startedAt", "text")
      .addColumn("finishedAt", "text")
      .addColumn("attempt", "integer", notNull)
      .addColumn("isPrivate", "integer", notNull)
      .addColumn("commitId", "text", notNull)
      .addColumn("ref", "text", notNull)
      .addColumn("isTrusted", "integer", notNull)
      .addColumn("supersededOn", "text")
      .addColumn("cancelReason", "text")
      .addUniqueConstraint("jobsOnce", ["knot", "pipelineRkey", "workflow", "attempt"])
      .execute();
    await db.schema
      .createIndex("jobsByStatus")
      .on("jobs")
      .columns(["status", "ownerDid", "repoRkey", "id"])
      .execute();
    await db.schema
      .createIndex("jobsByRepo")
      .on("jobs")
      .columns(["ownerDid", "repoRkey", "id"])
      .execute();
    await db.schema.createIndex("jobsByPipeline").on("jobs").column("pipelineRkey").execute();
    await db.schema.createIndex("jobsByCommit").on("jobs").column("commitId").execute();
  },
  "jobs/002": async ({ schema }) => {
    const jobs = schema.alterTable("jobs");
    for (const name of ["needs", "runsOn"])
      await jobs.addColumn(name, "text", (column) => column.notNull().defaultTo("")).execute();
    for (const name of ["isHeld", "isSkipped", "hasArtifactsLeftOut"])
      await jobs.addColumn(name, "integer", (column) => column.notNull().defaultTo(0)).execute();
    await schema
      .createIndex("jobsByTurn")
      .on("jobs")
      .columns(["status", "isHeld", "runsOn", "ownerDid", "repoRkey", "id"])
      .execute();
  },
};

/** The latest attempt, unless one is named. */
export function findJob(
  db: Kysely<JobTables>,
  { knot, pipelineRkey, workflow }: JobKey,
  attempt?: number,
): Promise<Job | undefined> {
  return db
    .selectFrom("jobs")
    .selectAll()
    .where((where) => where.and({ knot, pipelineRkey, workflow, ...(attempt ? { attempt } : {}) }))
    .orderBy("attempt", "desc")
    .executeTakeFirst();
}

export function asColumn(list: string[] = []): string {
  return list.length > 0 ? JSON.stringify(list) : "";
}

export function listIn(column: string | undefined): string[] {
  return column ? (JSON.parse(column) as string[]) : [];
}

export function unfinishedJobs(
  db: Kysely<JobTables>,
  repo?: RepoId,
): SelectQueryBuilder<JobTables, "jobs", object> {
  const all = db.selectFrom("jobs").where("status", "in", ["pending", "running"]);
  return repo ? all.where("ownerDid", "=", repo.ownerDid).where("repoRkey", "=", repo.rkey) : all;
}

export function isFinished(job: Pick<Job, "status">): boolean {
  return isSettled(job);
}
