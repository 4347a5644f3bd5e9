import { pipelineUri } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type {
  AttemptLink,
  AttemptReport,
  StepResult,
  TestCounts,
  RankedTest,
} from "@skein/forge/ci/model";
import type { Defs, Input, Output } from "@skein/lexicons/types";
import type { Kysely, Nullable, SelectQueryBuilder } from "kysely";
import {
  type PlanRow,
  type RepoColumns,
  repoColumns,
  type StepRow,
  producerOf,
} from "../evidence/tables.ts";
import { queuedAt } from "../queue/job-times.ts";
import type { Job } from "../queue/jobs.ts";
import type { ResultTables } from "./context.ts";

export type Db = Kysely<ResultTables>;

const JOB_COLUMNS = [
  "id",
  "knot",
  "pipelineRkey",
  "workflow",
  "attempt",
  "commitId",
  "ref",
  "status",
  "error",
  "isTrusted",
  "isSkipped",
  "triggerKind",
  "pullType",
] as const;

export type AttemptRow = Pick<Job, (typeof JOB_COLUMNS)[number]> & Nullable<PlanRow>;
type Joined = Omit<ResultTables, "plans"> & { plans: Nullable<PlanRow> };

/** Selects a repository's jobs with their plans, newest first. */
export function selectAttempts(
  db: Db,
  repo: RepoColumns,
): SelectQueryBuilder<Joined, "jobs" | "plans", AttemptRow> {
  return db
    .selectFrom("jobs")
    .leftJoin("plans", "plans.jobId", "jobs.id")
    .select(JOB_COLUMNS)
    .selectAll("plans")
    .where((where) => where.and(repoColumns(repo)))
    .orderBy("id", "desc");
}

export function linkOf({
  id,
  knot,
  pipelineRkey: rkey,
  workflow,
  attempt,
  commitId,
}: AttemptRow): AttemptLink {
  const pipeline = pipelineUri({ knot, rkey });
  return {
    id,
    pipeline,
    workflow,
    attempt,
    commit: commitId,
    createdAt: queuedAt(id).toISOString(),
  };
}

export function scopeOf({
  commitId,
  image,
  platform,
  inputs,
}: AttemptRow): Defs["dev.skein.ci.defs#scope"] {
  return { commit: commitId, image: image ?? "", platform: platform ?? "", inputs: inputs ?? "" };
}

export async function findAttempt(db: Db, repo: RepoColumns, id: string): Promise<AttemptRow> {
  const row = await selectAttempts(db, repo).where("id", "=", id).executeTakeFirst();
  if (row) return row;
  throw new XrpcError(404, "RunNotFound", "this spindle has no such run for the repository");
}

export async function stepsOf(db: Db, rows: AttemptRow[]): Promise<StepRow[]> {
  const ids = ["", ...new Set(rows.map(producerOf))];
  return db.selectFrom("steps").selectAll().where("jobId", "in", ids).orderBy("step").execute();
}

export async function viewAttempts(
  db: Db,
  repo: RepoColumns,
  rows: AttemptRow[],
): Promise<AttemptReport[]> {
  if (rows.length === 0) return [];
  const sources = await selectAttempts(db, repo)
    .where(
      "id",
      "in",
      rows.map(({ sourceId }) => sourceId ?? ""),
    )
    .execute();
  const steps = Map.groupBy(await stepsOf(db, rows), ({ jobId }) => jobId);
  const artifacts = await db
    .selectFrom("artifacts")
    .select(({ fn }) => ["jobId", fn.countAll().as("count")])
    .where("jobId", "in", rows.map(producerOf))
    .groupBy("jobId")
    .execute();
  return rows.map((row) => {
    const source = sources.find(({ id }) => id === row.sourceId);
    const producer = row.plan === "reuse" && source ? source : row;
    return {
      ...linkOf(row),
      ref: row.ref,
      status: row.status,
      skipped: Boolean(row.isSkipped) || undefined,
      error: row.error ?? undefined,
      plan: row.plan ?? undefined,
      reason: row.reason ?? undefined,
      source: source && linkOf(source),
      untrusted: !row.isTrusted,
      scope: row.plan ? scopeOf(producer) : undefined,
      steps: (steps.get(producer.id) ?? []).map((step) => viewStep(step, producer !== row)),
      artifactCount: Number(artifacts.find(({ jobId }) => jobId === producer.id)?.count ?? 0),
      warnings: [
        ...(JSON.parse(producer.warnings ?? "[]") as string[]),
        ...(producer.isPruned ? ["some of its files or results are no longer kept"] : []),
      ],
    };
  });
}

export function viewStep(row: StepRow, isReused: boolean): StepResult {
  const counts = JSON.parse(row.counts) as TestCounts;
  const tests = { ...counts };
  if (standsForItself(row))
    tests[row.passed ? "passed" : counts.failed ? "failed" : "unfinished"] -= 1;
  if (isReused)
    for (const each of [counts, tests])
      each.carried = each.passed + each.failed + each.skipped + each.unfinished;
  const { step: number, name, config, durationMs } = row;
  return {
    number,
    name,
    config,
    durationMs,
    passed: row.passed > 0,
    allowed: Boolean(row.isAllowed) || undefined,
    counts,
    tests,
    warnings: JSON.parse(row.warnings) as string[],
  };
}

/**
 * A step with no tests, or whose failure none of them explains, is kept as a test of its own. That
 * one took the step's whole time, so it is always among the slowest.
 */
function standsForItself({ slowest, name, durationMs }: StepRow): boolean {
  return (JSON.parse(slowest) as RankedTest[]).some(
    ({ path, title, value }) => path === "" && title === name && value === durationMs,
  );
}

export async function listAttempts(
  db: Db,
  repo: RepoColumns,
  { workflow, branch, status, plan, limit = 30, cursor }: Input<"dev.skein.ci.listRuns">,
): Promise<Output<"dev.skein.ci.listRuns">> {
  let query = selectAttempts(db, repo).limit(limit + 1);
  if (workflow)
    query = query.where(({ or, eb, fn, lit }) =>
      or([
        eb("workflow", "=", workflow),
        eb(fn("substr", ["workflow", lit(1), lit([...workflow].length + 2)]), "=", `${workflow} (`),
      ]),
    );
  if (branch) query = query.where("ref", "in", [`refs/heads/${branch}`, `refs/tags/${branch}`]);
  if (status) query = query.where("status", "=", status);
  if (plan) query = query.where("plan", "=", plan);
  if (cursor) query = query.where("id", "<", cursor);
  const rows = await query.execute();
  const runs = await viewAttempts(db, repo, rows.slice(0, limit));
  return { runs, cursor: rows.length > limit ? runs.at(-1)?.id : undefined };
}
