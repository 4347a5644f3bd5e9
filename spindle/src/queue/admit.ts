import type { RepoId } from "@skein/atproto/names";
import { transact } from "@skein/runtime/database/transact";
import type { Transaction } from "kysely";
import { declineReason } from "../access/admission.ts";
import type { SpindleContext } from "../context.ts";
import type { SpindleTables } from "../database.ts";
import { commitOf, isOwnCode, refOf } from "@skein/runner/trigger";
import { compileJob, queueColumns } from "./compile.ts";
import { findJob, type JobRequest, type NewJob, unfinishedJobs } from "./jobs.ts";
import { cancel, enqueue } from "./transitions.ts";

export interface Arrival extends JobRequest {
  knot: string;
  pipelineRkey: string;
  repo: RepoId;
  isPrivate: boolean;
  commitId: string;
}

/** Queues a workflow, or records why not. One that is known is left alone, so a replay runs once. */
export async function admit(
  context: SpindleContext,
  tx: Transaction<SpindleTables>,
  { knot, pipelineRkey, repo, isPrivate, commitId, trigger, workflow }: Arrival,
): Promise<void> {
  const { push, pullRequest: pull } = trigger;
  // The pulls of a stack share their branches, and must not cancel one another.
  const which = pull && (pull.pull ?? `${pull.sourceBranch}:${pull.targetBranch}`);
  const line = push?.ref ?? (which && isOwnCode(trigger) ? `pull:${which}` : null);
  const { plan } = compileJob({ trigger, workflow });
  const job: NewJob = {
    knot,
    pipelineRkey,
    workflow: workflow.name,
    attempt: 1,
    ownerDid: repo.ownerDid,
    repoRkey: repo.rkey,
    isPrivate: Number(isPrivate),
    commitId,
    ref: refOf(trigger) ?? "",
    isTrusted: Number(isOwnCode(trigger)),
    supersededOn: plan?.interruptible ? line : null,
    request: JSON.stringify({ trigger, workflow, plan }),
    ...queueColumns(plan),
  };
  if (await findJob(tx, job)) return;

  const refusal = await declineReason(context, tx, repo);
  if (refusal) return enqueue(context, tx, job, refusal);
  if (line) {
    const older = unfinishedJobs(tx, repo).where((where) =>
      where.and({ workflow: workflow.name, supersededOn: line }),
    );
    const reason = `superseded by a newer push (${commitOf(trigger).slice(0, 7)})`;
    for (const each of await older.selectAll().execute()) await cancel(context, tx, each, reason);
  }
  const { queueSize } = context.config;
  const { count } = await unfinishedJobs(tx, repo)
    .select(({ fn }) => fn.countAll().as("count"))
    .executeTakeFirstOrThrow();
  const full = `the repository already has ${queueSize} workflows in the queue, which is this spindle's limit`;
  await enqueue(context, tx, job, Number(count) >= queueSize ? full : undefined);
}

/** Stops the work of repositories that were detached, or whose owners are members no more. */
export function cancelUnserved(context: SpindleContext): Promise<void> {
  return transact(context.db, async (tx) => {
    const repos = await unfinishedJobs(tx)
      .select(["ownerDid", "repoRkey as rkey"])
      .distinct()
      .execute();
    for (const repo of repos) {
      const reason = await declineReason(context, tx, repo);
      if (!reason) continue;
      for (const job of await unfinishedJobs(tx, repo).selectAll().execute())
        await cancel(context, tx, job, reason);
    }
  });
}
