import type { RepoId } from "@skein/atproto/names";
import { UNFINISHED_STATUSES, type WireStatus } from "@skein/forge/ci/status";
import type { Pipeline, WorkflowExtras } from "@skein/lexicons/types";
import type { Trigger } from "@skein/runner/trigger";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { Plan } from "@skein/workflow/plan";
import type { Kysely, SelectQueryBuilder } from "kysely";
import { addTriggerColumns } from "./trigger-columns.ts";

/** This key names one workflow of one pipeline, and so all attempts at it. */
export interface JobKey {
  knot: string;
  pipelineRkey: string;
  workflow: string;
}

/** A job's request holds all that is needed to run it, and is stored with it as JSON. */
export interface JobRequest {
  trigger: Trigger;
  workflow: Pipeline["workflows"][number] & WorkflowExtras;
  /**
   * The plan is compiled when the job arrives. It is absent if the manifest has errors, or if an
   * older release stored the job.
   */
  plan?: Plan;
  /** It is set on a re-run that may neither reuse nor resume. */
  force?: boolean;
}

/** A new job has the columns that are known before it is queued. */
export interface NewJob extends JobKey {
  ownerDid: string;
  repoRkey: string;
  /** Attempts are counted from 1. */
  attempt: number;
  /** This says whether the repository was private then. */
  isPrivate: number;
  commitId: string;
  /** The ref is empty if the trigger names none. */
  ref: string;
  /** It is zero for code from a fork or a patch. */
  isTrusted: number;
  /** This is the ref on which a newer push cancels it. */
  supersededOn: string | null;
  /** This is a `JobRequest`, as JSON. */
  request: string;
  /**
   * These are the workflow files that it waits for, as a JSON list. The text is empty if there are
   * none.
   */
  needs?: string;
  /**
   * These are the labels that its worker must have, as a JSON list. The text is empty if there are
   * none.
   */
  runsOn?: string;
}

/** A job is the queue's row for one attempt at one workflow of one pipeline. */
export interface Job extends NewJob {
  /** The id is the key of its first status event, so ids sort in order of arrival. */
  id: string;
  status: WireStatus;
  error: string | null;
  startedAt?: string | null;
  finishedAt?: string | null;
  /** It is set on a running job that is to stop. */
  cancelReason: string | null;
  /** It is set on a pending job while some of its needs have not passed. */
  isHeld?: number;
  /** It is set on a cancelled job that never started because one of its needs did not pass. */
  isSkipped?: number;
  /** It is set when a limit kept some of its artifacts from being stored. */
  hasArtifactsLeftOut?: number;
  /** This repeats the kind of the request's trigger, so that a query need not read the request. */
  triggerKind?: string;
  /**
   * This says what had happened to the pull request, such as `merged`. It is empty for any other
   * trigger.
   */
  pullType?: string;
}

/** This table is both the queue and the history of every attempt. */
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
  "jobs/003": addTriggerColumns,
};

/** Finds the latest attempt, unless one is named. */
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
  const all = db.selectFrom("jobs").where("status", "in", UNFINISHED_STATUSES);
  return repo ? all.where("ownerDid", "=", repo.ownerDid).where("repoRkey", "=", repo.rkey) : all;
}

/** @deprecated It is in `@skein/forge/ci/status`. */
export { isFinished } from "@skein/forge/ci/status";

/** @deprecated Use `WireStatus`. */
export type Status = WireStatus;
