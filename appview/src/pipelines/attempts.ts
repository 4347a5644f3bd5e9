import { pipelineUri } from "@skein/atproto/names";
import { statusOf } from "@skein/forge/ci/status";
import type { EvidenceReader } from "../evidence/spindle.ts";
import { PageError } from "../web/page-error.ts";
import type { EarlierAttempt, FoundWorkflow } from "./lookup.ts";

/**
 * Gives an earlier attempt at a workflow, which only the spindle remembers. It gives nothing if
 * `asked` is empty or is the latest.
 */
export async function earlierAttempt(
  reader: EvidenceReader,
  { pipeline, workflow: { name, latest } }: FoundWorkflow,
  asked: string,
): Promise<EarlierAttempt | undefined> {
  if (!asked || asked === String(latest?.attempt)) return undefined;
  const { runs: attempts } = await reader.read("dev.skein.ci.getCommit", {
    commit: pipeline.sha,
    pipeline: pipelineUri(pipeline),
    workflow: name,
  });
  const own = attempts.filter(({ workflow }) => workflow === name);
  const found = own.find(({ attempt }) => String(attempt) === asked);
  if (!found || !latest)
    throw new PageError(
      404,
      "Attempt not found",
      `${name} has no attempt ${asked} in this pipeline.`,
    );
  if (found === own[0]) return undefined;
  const { attempt, status, error = null, createdAt } = found;
  return {
    status: statusOf(found),
    row: { ...latest, attempt, status, error, startedAt: null, finishedAt: createdAt },
  };
}
