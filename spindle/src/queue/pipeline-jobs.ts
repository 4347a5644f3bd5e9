import { XrpcError } from "@skein/atproto/xrpc/error";
import type { Kysely } from "kysely";
import type { Job, JobTables } from "./jobs.ts";

export type Jobs = [Job, ...Job[]];

export function pipelineNotFound(): XrpcError {
  return new XrpcError(404, "PipelineNotFound", "this spindle has no such pipeline");
}

/**
 * Gives the latest attempt at each workflow. Knots choose the keys, so of two that share one the
 * first keeps it.
 */
export async function jobsOfPipeline(
  db: Kysely<JobTables>,
  match: Pick<Job, "pipelineRkey"> & Partial<Pick<Job, "ownerDid" | "repoRkey">>,
): Promise<Jobs> {
  const attempts = await db
    .selectFrom("jobs")
    .selectAll()
    .where((where) => where.and(match))
    .orderBy("id")
    .execute();
  const own = attempts.filter(({ knot }) => knot === attempts[0]?.knot);
  const [first, ...rest] = new Map(own.map((job) => [job.workflow, job])).values();
  if (!first) throw pipelineNotFound();
  return [first, ...rest];
}

/** Gives the jobs of the named workflows, or with no names all of them. */
export function chooseJobs(jobs: Jobs, names: string[] = []): Job[] {
  const unknown = names.find((name) => !jobs.some(({ workflow }) => workflow === name));
  if (unknown !== undefined)
    throw new XrpcError(404, "WorkflowNotFound", `the pipeline has no workflow named ${unknown}`);
  return jobs.filter(({ workflow }) => names.length === 0 || names.includes(workflow));
}
