// A job's row and its status event change in one transaction, and only here.
import { pipelineUri, repoUri } from "@skein/atproto/names";
import { SKIP_PREFIX, isFinished } from "@skein/forge/ci/status";
import type { PipelineStatus, StatusExtras } from "@skein/lexicons/types";
import { NO_EXIT_CODE } from "@skein/runner/outcome";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import type { StoredEvent } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import { compileJob, queueColumns } from "./compile.ts";
import type { QueueTables, QueueContext } from "./context.ts";
import { nextFairJob, noteStart } from "./fairness.ts";
import { type Job, type JobRequest, listIn, type NewJob } from "./jobs.ts";
import { labelRefusal, workerFor } from "./labels.ts";
import { hasWaitingNeeds, latestStandings, type PipelineKey, settle } from "./needs.ts";
import { triggerColumns } from "./trigger-columns.ts";

type Change = Pick<PipelineStatus, "status" | "error" | "exitCode"> &
  Pick<StatusExtras, "skipped" | "waitsFor">;
type Tx = Transaction<QueueTables>;

/** These are the parts of the context that a change of status reaches. */
export type Transitioner = Pick<
  QueueContext,
  "config" | "engine" | "events" | "jobChanged" | "leases" | "queueChanged"
>;

/**
 * Adds a job that waits, or with `refusal` one that has failed for that reason. Call
 * `settleNeeds` once all of a pipeline's jobs are in.
 */
export async function enqueue(
  context: Transitioner,
  tx: Tx,
  job: NewJob,
  refusal?: string,
): Promise<void> {
  const declined = refusal ?? labelRefusal(context.config, job);
  const change: Change = declined
    ? { status: "failed", error: `declined: ${declined}`, exitCode: NO_EXIT_CODE }
    : { status: "pending", waitsFor: listIn(job.needs).join(", ") || workerFor(job) };
  const { rkey } = await announce(context, tx, job, change);
  await tx
    .insertInto("jobs")
    .values({
      ...job,
      ...triggerColumns(job.request),
      id: rkey,
      status: change.status,
      error: change.error ?? null,
      cancelReason: null,
      startedAt: null,
      finishedAt: null,
      isHeld: Number(!declined && Boolean(job.needs)),
      isSkipped: 0,
      hasArtifactsLeftOut: 0,
    })
    .execute();
  if (!declined) await context.leases.offer(tx, rkey);
  afterCommit(tx, context.queueChanged.notify);
}

/** A new attempt is a new job, so the earlier one keeps its log. */
export function requeue(context: Transitioner, tx: Tx, job: Job, force: boolean): Promise<void> {
  const earlier = JSON.parse(job.request) as JobRequest;
  // An older release stored no plan, and did not know of `needs`.
  const { plan } = compileJob(earlier);
  const request = JSON.stringify({ ...earlier, plan, force });
  return enqueue(context, tx, { ...job, ...queueColumns(plan), request, attempt: job.attempt + 1 });
}

/** Lets go, holds or skips each of a pipeline's waiting jobs, by how its needs stand now. */
export async function settleNeeds(
  context: Transitioner,
  tx: Tx,
  pipeline: PipelineKey,
): Promise<void> {
  if (!(await hasWaitingNeeds(tx, pipeline))) return;
  for (const { id, next, reason } of settle(await latestStandings(tx, pipeline))) {
    const job = await jobById(tx, id);
    const ended = { exitCode: NO_EXIT_CODE, error: reason };
    if (next === "fail") await update(context, tx, job, { ...ended, status: "failed" });
    else if (next === "skip")
      await update(context, tx, job, { ...cancelled(SKIP_PREFIX + reason), skipped: true });
    else {
      const isHeld = Number(next === "hold");
      await tx.updateTable("jobs").set({ isHeld }).where("id", "=", id).execute();
      const waitsFor = isHeld ? listIn(job.needs).join(", ") : workerFor(job);
      await announce(context, tx, job, { status: "pending", waitsFor });
      afterCommit(tx, context.queueChanged.notify);
    }
  }
}

/** Marks the next job as running, and takes its lease for this process. */
export function claimNext(
  context: Transitioner & Pick<QueueContext, "db">,
): Promise<Job | undefined> {
  return transact(context.db, async (tx) => {
    const id = await nextFairJob(tx, context.config.labels);
    if (!id) return undefined;
    const job = await jobById(tx, id);
    await context.leases.take(tx, id);
    await noteStart(tx, job, await update(context, tx, job, { status: "running" }));
    return job;
  });
}

/** A waiting job ends now. A running one ends when the scheduler has stopped its container. */
export async function cancel(
  context: Transitioner,
  tx: Tx,
  { id }: Job,
  reason: string,
): Promise<void> {
  // Cancelling one of its needs may have ended it since it was read.
  const job = await jobById(tx, id);
  if (job.status === "pending") {
    await update(context, tx, job, cancelled(reason));
    return settleNeeds(context, tx, job);
  }
  if (job.status !== "running" || job.cancelReason) return;
  await tx.updateTable("jobs").set({ cancelReason: reason }).where("id", "=", job.id).execute();
  afterCommit(tx, context.queueChanged.notify);
}

/** The first outcome stands: a worker that was given up for dead may yet report one. */
export function finish(
  context: Transitioner & Pick<QueueContext, "db">,
  id: string,
  outcome: Change,
): Promise<void> {
  return transact(context.db, async (tx) => {
    const job = await jobById(tx, id);
    if (job.status !== "running") return;
    const reason = outcome.status !== "success" && job.cancelReason;
    await update(context, tx, job, reason ? cancelled(reason) : outcome);
    await settleNeeds(context, tx, job);
  });
}

function jobById(tx: Tx, id: string): Promise<Job> {
  return tx.selectFrom("jobs").selectAll().where("id", "=", id).executeTakeFirstOrThrow();
}

function cancelled(error: string): Change {
  return { status: "cancelled", error, exitCode: NO_EXIT_CODE };
}

/** Returns the key of the event. */
async function update(context: Transitioner, tx: Tx, job: Job, change: Change): Promise<string> {
  await tx
    .updateTable("jobs")
    .set({
      [change.status === "running" ? "startedAt" : "finishedAt"]: new Date().toISOString(),
      status: change.status,
      error: change.error ?? null,
      isHeld: 0,
      isSkipped: Number(change.skipped === true),
    })
    .where("id", "=", job.id)
    .execute();
  if (isFinished(change)) await context.leases.release(tx, job.id);
  afterCommit(tx, context.jobChanged.notify);
  return (await announce(context, tx, job, change)).rkey;
}

function announce(
  { events, engine: executor }: Pick<QueueContext, "engine" | "events">,
  tx: Tx,
  job: NewJob,
  change: Change,
): Promise<StoredEvent> {
  const status: PipelineStatus & StatusExtras = {
    pipeline: pipelineUri({ knot: job.knot, rkey: job.pipelineRkey }),
    workflow: job.workflow,
    createdAt: new Date().toISOString(),
    ...change,
    ...(job.attempt > 1 && { attempt: job.attempt }),
    ...(!executor.isolated && { isolated: false }),
    ...(job.isPrivate > 0 && {
      private: true,
      repo: repoUri({ ownerDid: job.ownerDid, rkey: job.repoRkey }),
    }),
  };
  return events.append(tx, "sh.tangled.pipeline.status", status);
}
