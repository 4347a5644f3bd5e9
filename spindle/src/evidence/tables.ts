import type { Nullable } from "kysely";
import type { Defs } from "@skein/lexicons/types";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { TestStatus } from "./reports/reported-test.ts";

export type Plan = NonNullable<Defs["dev.skein.ci.defs#run"]["plan"]>;

export interface RepoColumns {
  ownerDid: string;
  repoRkey: string;
}

/** What was decided for a job once its commit was checked out. */
export interface PlanRow {
  jobId: string;
  plan: Plan;
  reason: string;
  /** The run that it reuses or resumes. */
  sourceId: string | null;
  config: string;
  image: string;
  platform: string;
  inputs: string;
  /** A slow hash, which is never shown. */
  secrets: string;
  /** A JSON list. */
  warnings: string;
  /** Set once its artifacts or observations are gone, after which it cannot be reused. */
  isPruned: number;
}

export interface StepRow {
  jobId: string;
  step: number;
  name: string;
  config: string;
  /** Equal for two steps that did the same work on the same inputs. */
  scope: string;
  passed: number;
  /** Set if it did not pass, and its manifest allows that. */
  isAllowed?: number;
  durationMs: number;
  /** These three are JSON. */
  counts: string;
  slowest: string;
  warnings: string;
}

export interface ObservationRow {
  jobId: string;
  step: number;
  /** From 0. A step's failures come first. */
  position: number;
  process: string;
  path: string;
  title: string;
  status: TestStatus;
  durationMs: number | null;
  message: string | null;
  isCarried: number;
}

export interface EvidenceTables {
  plans: PlanRow;
  steps: StepRow;
  observations: ObservationRow;
  /** A failure in `jobId` that a pass with the same scope contradicts. */
  flakes: RepoColumns & { process: string; jobId: string; path: string; title: string };
  /** Each area of a job's commit, and whether the job observes it. */
  areaChecks: { jobId: string; area: string; fingerprint: string; isObserved: number };
  checkpoints: { jobId: string; step: number; savedAt: string };
  skips: RepoColumns & {
    knot: string;
    pipelineRkey: string;
    workflow: string;
    commitId: string;
    reason: string;
    isBroken: number;
  };
}

export const evidenceMigrations: Migrations = {
  "evidence/001": async ({ schema }) => {
    await schema
      .createTable("plans")
      .addColumn("jobId", "text", primaryKey)
      .addColumn("plan", "text", notNull)
      .addColumn("reason", "text", notNull)
      .addColumn("sourceId", "text")
      .addColumn("config", "text", notNull)
      .addColumn("image", "text", notNull)
      .addColumn("platform", "text", notNull)
      .addColumn("inputs", "text", notNull)
      .addColumn("secrets", "text", notNull)
      .addColumn("warnings", "text", notNull)
      .addColumn("isPruned", "integer", notNull)
      .execute();
    await schema.createIndex("plansByInputs").on("plans").column("inputs").execute();
    await schema.createIndex("plansBySource").on("plans").column("sourceId").execute();
    await schema
      .createTable("steps")
      .addColumn("jobId", "text", notNull)
      .addColumn("step", "integer", notNull)
      .addColumn("name", "text", notNull)
      .addColumn("config", "text", notNull)
      .addColumn("scope", "text", notNull)
      .addColumn("passed", "integer", notNull)
      .addColumn("durationMs", "integer", notNull)
      .addColumn("counts", "text", notNull)
      .addColumn("slowest", "text", notNull)
      .addColumn("warnings", "text", notNull)
      .addPrimaryKeyConstraint("stepsKey", ["jobId", "step"])
      .execute();
    await schema.createIndex("stepsByScope").on("steps").columns(["scope", "jobId"]).execute();
    await schema
      .createTable("observations")
      .addColumn("jobId", "text", notNull)
      .addColumn("step", "integer", notNull)
      .addColumn("position", "integer", notNull)
      .addColumn("process", "text", notNull)
      .addColumn("path", "text", notNull)
      .addColumn("title", "text", notNull)
      .addColumn("status", "text", notNull)
      .addColumn("durationMs", "integer")
      .addColumn("message", "text")
      .addColumn("isCarried", "integer", notNull)
      .addPrimaryKeyConstraint("observationsKey", ["jobId", "step", "position"])
      .execute();
    // The job comes first, so that storing a run costs the same however long the history is.
    await schema
      .createIndex("observationsByProcess")
      .on("observations")
      .columns(["jobId", "process"])
      .execute();
    await schema
      .createTable("flakes")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("process", "text", notNull)
      .addColumn("jobId", "text", notNull)
      .addColumn("path", "text", notNull)
      .addColumn("title", "text", notNull)
      .addPrimaryKeyConstraint("flakesKey", ["ownerDid", "repoRkey", "process", "jobId"])
      .execute();
    await schema
      .createTable("areaChecks")
      .addColumn("jobId", "text", notNull)
      .addColumn("area", "text", notNull)
      .addColumn("fingerprint", "text", notNull)
      .addColumn("isObserved", "integer", notNull)
      .addPrimaryKeyConstraint("areaChecksKey", ["jobId", "area"])
      .execute();
    await schema
      .createTable("checkpoints")
      .addColumn("jobId", "text", notNull)
      .addColumn("step", "integer", notNull)
      .addColumn("savedAt", "text", notNull)
      .addPrimaryKeyConstraint("checkpointsKey", ["jobId", "step"])
      .execute();
    await schema
      .createTable("skips")
      .addColumn("ownerDid", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("knot", "text", notNull)
      .addColumn("pipelineRkey", "text", notNull)
      .addColumn("workflow", "text", notNull)
      .addColumn("commitId", "text", notNull)
      .addColumn("reason", "text", notNull)
      .addColumn("isBroken", "integer", notNull)
      .addPrimaryKeyConstraint("skipsKey", ["knot", "pipelineRkey", "workflow"])
      .execute();
    await schema.createIndex("skipsByCommit").on("skips").column("commitId").execute();
  },
  "evidence/002": ({ schema }) =>
    schema
      .alterTable("steps")
      .addColumn("isAllowed", "integer", (column) => column.notNull().defaultTo(0))
      .execute(),
};

export function repoColumns({ ownerDid, repoRkey }: RepoColumns): RepoColumns {
  return { ownerDid, repoRkey };
}

/** The job that holds a run's observations and artifacts. */
export function producerOf({
  id,
  plan,
  sourceId,
}: { id: string } & Nullable<Pick<PlanRow, "plan" | "sourceId">>): string {
  return (plan === "reuse" && sourceId) || id;
}
