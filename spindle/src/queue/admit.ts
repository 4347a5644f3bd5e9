import type { RepoId } from "@skein/atproto/names";
import { followsRound } from "@skein/forge/ci/trigger";
import { commitOf, isOwnCode, refOf, type Trigger } from "@skein/runner/trigger";
import { transact } from "@skein/runtime/database/transact";
import type { Transaction } from "kysely";
import { declineReason } from "../access/admission.ts";
import { compileJob, queueColumns } from "./compile.ts";
import type { QueueTables, QueueContext } from "./context.ts";
import { findJob, type Job, type JobRequest, type NewJob, unfinishedJobs } from "./jobs.ts";
import { superseded } from "./supersede.ts";
import { cancel, enqueue, type Transitioner } from "./transitions.ts";

type Tx = Transaction<QueueTables>;

/** These are the parts of the context that admitting a workflow needs. */
export type Admitter = Transitioner & Pick<QueueContext, "members">;

/** An arrival is a workflow that a knot or a maintainer has asked this spindle to run. */
export interface Arrival extends JobRequest {
  knot: string;
  pipelineRkey: string;
  repo: RepoId;
  isPrivate: boolean;
  commitId: string;
}

/**
 * Queues a workflow, or records why not. One that is known is left alone, so a replay runs once.
 */
export function admit(context: Admitter, tx: Tx, arrival: Arrival): Promise<void> {
  return admitAll(context, tx, arrival, [arrival.workflow]);
}

/** Does as `admit`, for all of one pipeline's workflows. */
export async function admitAll(
  context: Admitter,
  tx: Tx,
  arrival: Omit<Arrival, "workflow">,
  workflows: Arrival["workflow"][],
): Promise<void> {
  const { knot, pipelineRkey, repo } = arrival;
  const fresh = new Map<string, Arrival["workflow"]>();
  for (const each of workflows)
    if (!fresh.has(each.name) && !(await findJob(tx, { knot, pipelineRkey, workflow: each.name })))
      fresh.set(each.name, each);
  if (fresh.size === 0) return;

  const refusal = await declineReason(context, tx, repo);
  if (!refusal) await cancelSuperseded(context, tx, arrival, [...fresh.keys()]);
  for (const workflow of fresh.values()) {
    const job = jobOf({ ...arrival, workflow });
    await enqueue(context, tx, job, refusal ?? (await queueRefusal(context, tx, repo)));
  }
}

/** Gives the ref or pull request on which a newer run replaces an older one. */
function lineOf(trigger: Trigger): string | null {
  const { push, pullRequest: pull } = trigger;
  // The pulls of a stack share their branches, and must not cancel one another.
  const which = pull && (pull.pull ?? `${pull.sourceBranch}:${pull.targetBranch}`);
  // Merge rules read a round's own run, so what closing or reopening starts must not replace it.
  const event = followsRound(pull?.action) ? ` ${pull.action}` : "";
  return push?.ref ?? (which && isOwnCode(trigger) ? `pull:${which}${event}` : null);
}

function jobOf({
  knot,
  pipelineRkey,
  repo,
  isPrivate,
  commitId,
  trigger,
  workflow,
}: Arrival): NewJob {
  const { plan } = compileJob({ trigger, workflow });
  return {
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
    supersededOn: plan?.interruptible ? lineOf(trigger) : null,
    request: JSON.stringify({ trigger, workflow, plan }),
    ...queueColumns(plan),
  };
}

async function cancelSuperseded(
  context: Transitioner,
  tx: Tx,
  { repo, trigger }: Pick<Arrival, "repo" | "trigger">,
  workflows: string[],
): Promise<void> {
  const line = lineOf(trigger);
  if (!line) return;
  const onLine = unfinishedJobs(tx, repo).where("supersededOn", "=", line).select("pipelineRkey");
  const older = await unfinishedJobs(tx, repo)
    .where("pipelineRkey", "in", onLine)
    .selectAll()
    .execute();
  const reason = `superseded by a newer push (${commitOf(trigger).slice(0, 7)})`;
  await cancelAll(context, tx, superseded(older, line, workflows), reason);
}

async function queueRefusal(
  { config: { queueSize } }: Pick<QueueContext, "config">,
  tx: Tx,
  repo: RepoId,
): Promise<string | undefined> {
  const { count } = await unfinishedJobs(tx, repo)
    .select(({ fn }) => fn.countAll().as("count"))
    .executeTakeFirstOrThrow();
  if (Number(count) < queueSize) return undefined;
  return `the repository already has ${queueSize} workflows in the queue, which is this spindle's limit`;
}

async function cancelAll(
  context: Transitioner,
  tx: Tx,
  jobs: Job[],
  reason: string,
): Promise<void> {
  for (const job of jobs) await cancel(context, tx, job, reason);
}

/** Stops the work of repositories that were detached, or whose owners are members no more. */
export function cancelUnserved(context: Admitter & Pick<QueueContext, "db">): Promise<void> {
  return transact(context.db, async (tx) => {
    const repos = await unfinishedJobs(tx)
      .select(["ownerDid", "repoRkey as rkey"])
      .distinct()
      .execute();
    for (const repo of repos) {
      const reason = await declineReason(context, tx, repo);
      if (!reason) continue;
      await cancelAll(context, tx, await unfinishedJobs(tx, repo).selectAll().execute(), reason);
    }
  });
}
