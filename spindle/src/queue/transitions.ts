// A job's row and its status event change in one transaction, and only here.
import { pipelineUri, repoUri } from "@skein/atproto/names";
import type { PipelineStatus, StatusExtras } from "@skein/lexicons/types";
import { narrow } from "@skein/runtime/database/open";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import type { StoredEvent } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import type { SpindleContext } from "../context.ts";
import type { SpindleTables } from "../database.ts";
import { NO_EXIT_CODE } from "@skein/runner/outcome";
import { nextInTurn, noteTurn } from "./fair-turns.ts";
import { isFinished, type Job, type JobRequest, type NewJob } from "./jobs.ts";

type Change = Pick<PipelineStatus, "status" | "error" | "exitCode">;
type Tx = Transaction<SpindleTables>;

/** Adds a job that waits, or with `declined` one that has failed for that reason. */
export async function enqueue(
  context: SpindleContext,
  tx: Tx,
  job: NewJob,
  declined?: string,
): Promise<void> {
  const change: Change = declined
    ? { status: "failed", error: `declined: ${declined}`, exitCode: NO_EXIT_CODE }
    : { status: "pending" };
  const { rkey } = await announce(context, tx, job, change);
  await tx
    .insertInto("jobs")
    .values({
      ...job,
      id: rkey,
      status: change.status,
      error: change.error ?? null,
      cancelReason: null,
      startedAt: null,
      finishedAt: null,
    })
    .execute();
  if (!declined) await context.leases.offer(tx, rkey);
  afterCommit(tx, context.queueChanged.notify);
}

/** A new attempt is a new job, so the earlier one keeps its log. */
export function requeue(context: SpindleContext, tx: Tx, job: Job, force: boolean): Promise<void> {
  const request = JSON.stringify({ ...(JSON.parse(job.request) as JobRequest), force });
  return enqueue(context, tx, { ...job, request, attempt: job.attempt + 1 });
}

/** Marks the job whose turn it is as running, and takes its lease for this process. */
export function claimNext(context: SpindleContext): Promise<Job | undefined> {
  return transact(context.db, async (tx) => {
    const id = await nextInTurn(tx);
    if (!id) return undefined;
    const job = await jobById(tx, id);
    await context.leases.take(tx, id);
    await noteTurn(narrow(tx), job, await update(context, tx, job, { status: "running" }));
    return job;
  });
}

/** A waiting job ends now. A running one ends when the scheduler has stopped its container. */
export async function cancel(
  context: SpindleContext,
  tx: Tx,
  job: Job,
  reason: string,
): Promise<void> {
  if (job.status === "pending") return void (await update(context, tx, job, cancelled(reason)));
  if (job.status !== "running" || job.cancelReason) return;
  await tx.updateTable("jobs").set({ cancelReason: reason }).where("id", "=", job.id).execute();
  afterCommit(tx, context.queueChanged.notify);
}

/** The first outcome stands: a worker that was given up for dead may yet report one. */
export function finish(context: SpindleContext, id: string, outcome: Change): Promise<void> {
  return transact(context.db, async (tx) => {
    const job = await jobById(tx, id);
    if (job.status !== "running") return;
    const reason = outcome.status !== "success" && job.cancelReason;
    await update(context, tx, job, reason ? cancelled(reason) : outcome);
  });
}

function jobById(tx: Tx, id: string): Promise<Job> {
  return tx.selectFrom("jobs").selectAll().where("id", "=", id).executeTakeFirstOrThrow();
}

function cancelled(error: string): Change {
  return { status: "cancelled", error, exitCode: NO_EXIT_CODE };
}

/** Returns the key of the event. */
async function update(context: SpindleContext, tx: Tx, job: Job, change: Change): Promise<string> {
  await tx
    .updateTable("jobs")
    .set({
      [change.status === "running" ? "startedAt" : "finishedAt"]: new Date().toISOString(),
      status: change.status,
      error: change.error ?? null,
    })
    .where("id", "=", job.id)
    .execute();
  if (isFinished(change)) await context.leases.release(tx, job.id);
  afterCommit(tx, context.logs.changed.notify);
  return (await announce(context, tx, job, change)).rkey;
}

function announce(
  { events, engine }: SpindleContext,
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
    ...(!engine.isolated && { isolated: false }),
    ...(job.isPrivate > 0 && {
      private: true,
      repo: repoUri({ ownerDid: job.ownerDid, rkey: job.repoRkey }),
    }),
  };
  return events.append(tx, "sh.tangled.pipeline.status", status);
}
