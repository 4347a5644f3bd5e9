import { pipelineUri } from "@skein/atproto/names";
import { statusOf } from "@skein/forge/ci/status";
import type { EvidenceReader } from "../evidence/spindle.ts";
import { PageError } from "../web/page-error.ts";
import type { WorkflowView } from "../ci/queries.ts";
import type { WorkflowScene } from "./workflow-page.tsx";

/**
 * A workflow as an earlier attempt left it, which only the spindle remembers. Nothing, if `asked`
 * is empty or is the latest.
 */
export async function earlierAttempt(
  reader: EvidenceReader,
  { pipeline, workflow: { name, run } }: WorkflowScene,
  asked: string,
): Promise<WorkflowView | undefined> {
  if (!asked || asked === String(run?.attempt)) return undefined;
  const { runs } = await reader.read("dev.skein.ci.getCommit", {
    commit: pipeline.sha,
    pipeline: pipelineUri(pipeline),
    workflow: name,
  });
  const own = runs.filter(({ workflow }) => workflow === name);
  const found = own.find(({ attempt }) => String(attempt) === asked);
  if (!found || !run)
    throw new PageError(
      404,
      "Attempt not found",
      `${name} has no attempt ${asked} in this pipeline.`,
    );
  if (found === own[0]) return undefined;
  const { attempt, status, error = null, createdAt } = found;
  const row = { ...run, attempt, status, error, startedAt: null, finishedAt: createdAt };
  const attempts = [{ number: attempt, status: statusOf(found) }];
  return { name, status: statusOf(found), attempts, latest: row, run: row };
}
