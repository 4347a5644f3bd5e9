import type { Nullable } from "kysely";
import type { Defs } from "@skein/lexicons/types";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { TestStatus } from "@skein/forge/ci/test-status";

export type Plan = NonNullable<Defs["dev.skein.ci.defs#run"]["plan"]>;

/** These two columns name the repository that a row belongs to. */
export interface RepoColumns {
  ownerDid: string;
  repoRkey: string;
}

/** A plan's row holds what was decided for a job once its commit was checked out. */
export interface PlanRow {
  jobId: string;
  plan: Plan;
  reason: string;
  /** This names the attempt that it reuses or resumes. */
  sourceId: string | null;
  config: string;
  image: string;
  platform: string;
  inputs: string;
  /** This is a slow hash, which is never shown. */
  secrets: string;
  /** This is a JSON list. */
  warnings: string;
  /** It is set once its artifacts or test results are gone, after which it cannot be reused. */
  isPruned: number;
}

/** A step's row holds what one of the manifest's steps came to in one attempt. */
export interface StepRow {
  jobId: string;
  step: number;
  name: string;
  config: string;
  /** The scope is equal for two steps that did the same work on the same inputs. */
  scope: string;
  passed: number;
  /** It is set if the step did not pass, and its manifest allows that. */
  isAllowed?: number;
  durationMs: number;
  /** These three are JSON. */
  counts: string;
  slowest: string;
  warnings: string;
}

/** A test's row holds one test's result in one attempt. Its `process` column is the test's id. */
export interface TestRow {
  jobId: string;
  step: number;
  /** Positions count from 0, and a step's failures come first. */
  position: number;
  process: string;
  path: string;
  title: string;
  status: TestStatus;
  durationMs: number | null;
  message: string | null;
  isCarried: number;
}

/**
 * These tables keep what each attempt planned and found. `observations` holds the tests' results.
 */
export interface EvidenceTables {
  plans: PlanRow;
  steps: StepRow;
  observations: TestRow;
  /** Each row is a failure in `jobId` that a pass with the same scope contradicts. */
  flakes: RepoColumns & { process: string; jobId: string; path: string; title: string };
  /** A row names one area of a job's commit, and says whether the job observes it. */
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

/**
 * Gives the job that holds an attempt's tests and artifacts, which after a reuse is an earlier one.
 */
export function producerOf({
  id,
  plan,
  sourceId,
}: { id: string } & Nullable<Pick<PlanRow, "plan" | "sourceId">>): string {
  return (plan === "reuse" && sourceId) || id;
}

/** @deprecated Use `TestRow`. */
export type ObservationRow = TestRow;
