import { parseRepoDid } from "@skein/atproto/names";
import type { Defs } from "@skein/lexicons/types";
import type { Kysely } from "kysely";
import type { SpindleTables } from "../database.ts";
import { cursorOfTid, timeOfCursor } from "@skein/runtime/events/frame";
import { XrpcError } from "@skein/atproto/xrpc/error";
import type { Job, JobRequest } from "../queue/jobs.ts";
import { commitOf, type Trigger } from "@skein/runner/trigger";

type PipelineView = Defs["sh.tangled.ci.pipeline"];

export type Jobs = [Job, ...Job[]];

export function pipelineNotFound(): XrpcError {
  return new XrpcError(404, "PipelineNotFound", "this spindle has no such pipeline");
}

/** The latest attempt at each workflow. Knots choose the keys, so of two the first keeps its own. */
export async function jobsOfPipeline(
  db: Kysely<SpindleTables>,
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

export function pipelineView(jobs: Jobs, repoDid: string | null): PipelineView {
  const [{ pipelineRkey, commitId, request }] = jobs;
  const { trigger } = JSON.parse(request) as JobRequest;
  const sourceRepo = parseRepoDid(trigger.sourceRepo ?? "");
  return {
    id: pipelineRkey,
    repo: repoDid ?? undefined,
    commit: commitId,
    createdAt: timeOfCursor(cursorOfTid(pipelineRkey)).toISOString(),
    sourceRepo,
    trigger: triggerView(trigger, sourceRepo),
    workflows: jobs.map(({ workflow, status, error, startedAt, finishedAt }) => ({
      id: workflow,
      name: workflow,
      status,
      error: error ?? undefined,
      startedAt: startedAt ?? undefined,
      finishedAt: finishedAt ?? undefined,
    })),
  };
}

function triggerView(trigger: Trigger, sourceRepo?: string): PipelineView["trigger"] {
  const { push, pullRequest, manual } = trigger;
  if (push) return { ...push, $type: "sh.tangled.ci.trigger#push" };
  if (pullRequest)
    return { ...pullRequest, sourceRepo, $type: "sh.tangled.ci.trigger#pullRequest" };
  return { ...manual, sha: commitOf(trigger), sourceRepo, $type: "sh.tangled.ci.trigger#manual" };
}

/** With no names, all of them. */
export function chooseJobs(jobs: Jobs, names: string[] = []): Job[] {
  const unknown = names.find((name) => !jobs.some(({ workflow }) => workflow === name));
  if (unknown !== undefined)
    throw new XrpcError(404, "WorkflowNotFound", `the pipeline has no workflow named ${unknown}`);
  return jobs.filter(({ workflow }) => names.length === 0 || names.includes(workflow));
}
