import type { PipelineId } from "@skein/atproto/names";
import {
  asReported,
  hasFailed,
  hasPassed,
  isConclusive,
  isFinished,
  type Status,
} from "@skein/forge/ci/status";
import { isForPull } from "@skein/forge/ci/trigger";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import { shortRefName } from "@skein/git/ref-names";
import { type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import { notify } from "../notifications/notify.ts";
import { findRepo, type Repo } from "../repos/store.ts";
import { queueDeliveries } from "../webhooks/queue.ts";
import type { CiContext, CiSchema } from "./context.ts";
import { filesOf } from "./files.ts";
import { listPipelines, type PipelineView } from "./queries.ts";

const LOOK_BACK = 100;

/** An ending is a workflow that has ended, or a file with errors. */
interface Ending {
  name: string;
  status: Status;
  at: string;
  attempt: number;
  isBroken?: boolean;
}

/**
 * Tells the owner and the hooks of each workflow that has ended, or of `only` that one. Call it
 * when a pipeline or a status has been stored.
 */
export async function announceResults(
  context: CiContext,
  tx: Transaction<CiSchema>,
  { knot, rkey }: PipelineId,
  frame: Frame,
  only?: string,
): Promise<void> {
  const row = await tx
    .selectFrom("pipelines")
    .select(["ownerDid", "repoRkey"])
    .where((where) => where.and({ knot, rkey }))
    .executeTakeFirst();
  const repo = row && (await findRepo(tx, { ownerDid: row.ownerDid, rkey: row.repoRkey }));
  const [pipeline] = repo ? await listPipelines(tx, repo, { rkey, limit: 1 }) : [];
  if (!repo || !pipeline) return;

  const now = timeOfCursor(frame.cursor).toISOString();
  const endings = [
    ...pipeline.workflows.flatMap(({ name, status, latest }): Ending[] =>
      latest && isFinished(latest)
        ? [{ name, status, at: latest.finishedAt ?? now, attempt: latest.attempt }]
        : [],
    ),
    ...pipeline.broken.map((name): Ending => ({
      name,
      status: "failed",
      at: pipeline.createdAt,
      attempt: 1,
      isBroken: true,
    })),
  ];
  for (const ending of endings)
    if (only === undefined || ending.name === only)
      await announce(context, tx, repo, pipeline, ending);
}

async function announce(
  context: CiContext,
  tx: Transaction<CiSchema>,
  repo: Repo,
  pipeline: PipelineView,
  ending: Ending,
): Promise<void> {
  const { knot, rkey, ref, sha } = pipeline;
  const { name, at, attempt, isBroken } = ending;
  const page = `/${repo.ownerDid}/${repo.name}/pipelines/${rkey}`;
  const href = isBroken ? page : `${page}/workflow/${encodeURIComponent(name)}`;
  const cause = `${knot}/${rkey}/${name}@${at}`;
  const reported = asReported(ending.status);
  const html_url = context.config.publicUrl + href;
  await queueDeliveries(context, tx, repo, {
    topic: "pipeline",
    name: `pipeline:${reported.status}`,
    cause,
    at: new Date(at),
    fields: {
      action: reported.status,
      pipeline: { id: rkey, workflow: name, ...reported, ref, sha, html_url },
    },
  });

  const file = fileOfWorkflow(name);
  const where = `on ${placeOf(pipeline)} in ${repo.name}`;
  // A person hears of a matrix once for each attempt, not once for each variant.
  const causeOf = (what: string): string =>
    file === name ? cause : `${knot}/${rkey}/${file}#${attempt} ${what}`;
  const news = { actor: "", href, createdAt: at };
  if (hasFailed(ending)) {
    const title = `${name} ${where}${isBroken ? " has errors" : ""}`;
    await notify(context, tx, "ciFailed", [repo.ownerDid], {
      ...news,
      title,
      cause: causeOf("failed"),
    });
  } else if (
    hasPassed({ status: statusOfFile(pipeline, file) }) &&
    (await failedLastTime(tx, repo, pipeline, file, attempt))
  ) {
    const title = `${file} ${where}`;
    await notify(context, tx, "ciFixed", [repo.ownerDid], {
      ...news,
      title,
      cause: causeOf("fixed"),
    });
  }
}

/** A push to a pull's branch starts two pipelines, whose news must differ. */
function placeOf({ kind, ref, pull }: PipelineView): string {
  if (!isForPull({ kind })) return shortRefName(ref);
  if (pull?.number !== undefined) return `pull !${pull.number}`;
  return ref ? `the pull request from ${ref}` : "a pull request";
}

/** The status is empty if the pipeline does not have the file. */
function statusOfFile({ workflows, broken }: PipelineView, file: string): Status | "" {
  if (broken.includes(file)) return "failed";
  return filesOf(workflows).find((each) => each.file === file)?.status ?? "";
}

async function failedLastTime(
  tx: Transaction<CiSchema>,
  repo: Repo,
  { rkey, ref, isTrusted, pull, workflows }: PipelineView,
  file: string,
  attempt: number,
): Promise<boolean> {
  const beforeRerun = workflows.flatMap(({ name, latest }) =>
    fileOfWorkflow(name) === file && latest?.attempt === attempt && latest.earlierStatus
      ? { status: latest.earlierStatus }
      : [],
  );
  if (beforeRerun.length > 0) return beforeRerun.some(hasFailed);
  const earlier = await listPipelines(tx, repo, { before: rkey, ref, limit: LOOK_BACK });
  const last = earlier
    .filter((each) => each.isTrusted === isTrusted && each.pull?.uri === pull?.uri)
    .map((each) => ({ status: statusOfFile(each, file) }))
    .find(isConclusive);
  return last !== undefined && hasFailed(last);
}
