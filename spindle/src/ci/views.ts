import { parseRepoDid } from "@skein/atproto/names";
import type { Defs } from "@skein/lexicons/types";
import { commitOf, type Trigger } from "@skein/runner/trigger";
import { cursorOfTid, timeOfCursor } from "@skein/runtime/events/frame";
import type { JobRequest } from "../queue/jobs.ts";
import type { Jobs } from "../queue/pipeline-jobs.ts";

type PipelineView = Defs["sh.tangled.ci.pipeline"];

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

/** @deprecated It is in `queue/pipeline-jobs.ts`. */
export type { Jobs } from "../queue/pipeline-jobs.ts";

/** @deprecated It is in `queue/pipeline-jobs.ts`. */
export { pipelineNotFound } from "../queue/pipeline-jobs.ts";

/** @deprecated It is in `queue/pipeline-jobs.ts`. */
export { jobsOfPipeline } from "../queue/pipeline-jobs.ts";

/** @deprecated It is in `queue/pipeline-jobs.ts`. */
export { chooseJobs } from "../queue/pipeline-jobs.ts";
