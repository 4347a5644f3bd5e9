// A job that has `needs` is held until the latest attempt at each of them has passed.
import { hasFailed, hasPassed, isFinished } from "@skein/forge/ci/status";
import { neededWorkflows } from "@skein/workflow/needs";
import type { Kysely } from "kysely";
import { type Job, type JobKey, type JobTables, listIn } from "./jobs.ts";

export type PipelineKey = Omit<JobKey, "workflow">;

/** This much of a job says whether it, or what needs it, can start. */
export type Standing = Pick<Job, "id" | "workflow" | "status" | "needs" | "isHeld" | "isSkipped">;

/** A move says what is to become of a job that waits. */
export interface Move {
  id: string;
  next: "release" | "hold" | "skip" | "fail";
  reason?: string;
}

export async function hasWaitingNeeds(
  db: Kysely<JobTables>,
  { knot, pipelineRkey }: PipelineKey,
): Promise<boolean> {
  const jobs = await db
    .selectFrom("jobs")
    .select("status")
    .where((where) => where.and({ knot, pipelineRkey }))
    .where("needs", "!=", "")
    .execute();
  return jobs.some(({ status }) => status === "pending");
}

export async function latestStandings(
  db: Kysely<JobTables>,
  { knot, pipelineRkey }: PipelineKey,
): Promise<Standing[]> {
  const attempts = await db
    .selectFrom("jobs")
    .select(["id", "workflow", "status", "needs", "isHeld", "isSkipped"])
    .where((where) => where.and({ knot, pipelineRkey }))
    .orderBy("id")
    .execute();
  return [...new Map(attempts.map((job) => [job.workflow, job])).values()];
}

/** Gives the jobs that one needs, and the files that it names which the pipeline lacks. */
export function needsOf<Each extends Pick<Job, "workflow">>(
  { needs }: Pick<Job, "needs">,
  all: Each[],
): { jobs: Each[]; missing: string[] } {
  const { found, missing } = neededWorkflows(
    listIn(needs),
    all.map(({ workflow }) => workflow),
  );
  return { jobs: all.filter(({ workflow }) => found.includes(workflow)), missing };
}

/** Takes the latest attempt at each of a pipeline's workflows. */
export function settle(given: Standing[]): Move[] {
  const all = given.map((job) => ({ ...job }));
  const graph = new Map(all.filter(({ needs }) => needs).map((job) => [job, needsOf(job, all)]));
  const waiting = (): Standing[] => [...graph.keys()].filter(({ status }) => status === "pending");
  const moves: Move[] = [];

  // A skip passes on to whatever needs the skipped job.
  for (let count = -1; count < moves.length;) {
    count = moves.length;
    for (const job of waiting()) {
      const reason = obstacle(graph.get(job));
      if (!reason) continue;
      moves.push({ id: job.id, next: "skip", reason });
      Object.assign(job, { status: "cancelled", isSkipped: 1 });
    }
  }

  const held = waiting().filter((job) => !graph.get(job)?.jobs.every(hasPassed));
  // Only a knot that does not know of `needs` sends a cycle.
  if (all.every((job) => isFinished(job) || held.includes(job))) {
    const reason = "its `needs` go round in a circle";
    return [...moves, ...held.map(({ id }): Move => ({ id, next: "fail", reason }))];
  }
  for (const job of waiting()) {
    if (held.includes(job) === Boolean(job.isHeld)) continue;
    moves.push({ id: job.id, next: job.isHeld ? "release" : "hold" });
  }
  return moves;
}

function obstacle(needs: { jobs: Standing[]; missing: string[] } | undefined): string | undefined {
  const [absent] = needs?.missing ?? [];
  if (absent) return `it needs ${absent}, which does not run`;
  const job = needs?.jobs.find((each) => isFinished(each) && !hasPassed(each));
  if (!job) return undefined;
  const ending = hasFailed(job) ? "failed" : job.isSkipped ? "was skipped" : "was cancelled";
  return `it needs ${job.workflow}, which ${ending}`;
}

/** Gives the chosen jobs, and those that were skipped for want of one of them. */
export function withSkippedDependents(all: Job[], chosen: Job[]): Job[] {
  const again = new Map(chosen.map((job) => [job.workflow, job]));
  // A map's loop also visits what is added during it.
  for (const { workflow } of again.values()) {
    for (const job of all.filter(({ isSkipped }) => isSkipped))
      if (needsOf(job, [{ workflow }]).jobs.length > 0) again.set(job.workflow, job);
  }
  return [...again.values()];
}
