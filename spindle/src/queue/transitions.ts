// A job's row and its status event change in one transaction, and only here.
import { pipelineUri } from "@skein/atproto/names";
import type { PipelineStatus, StatusExtras } from "@skein/lexicons/types";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import type { StoredEvent } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import type { SpindleContext } from "../context.ts";
import type { SpindleTables } from "../database.ts";
import { findJob, type Job, type JobKey, type NewJob } from "./jobs.ts";

type Change = Pick<PipelineStatus, "status" | "error" | "exitCode">;

/** A job that is already known is left alone, so a replayed pipeline runs once. */
export async function enqueue(
  context: SpindleContext,
  tx: Transaction<SpindleTables>,
  job: NewJob,
): Promise<void> {
  if (await findJob(tx, job)) return;
  const { rkey } = await announce(context, tx, job, { status: "pending" });
  await tx
    .insertInto("jobs")
    .values({ ...job, id: rkey, status: "pending", error: null })
    .execute();
  afterCommit(tx, context.queueChanged.notify);
}

/** Marks the oldest waiting job as running, and returns it. */
export function claimNext(context: SpindleContext): Promise<Job | undefined> {
  return transact(context.db, async (tx) => {
    const job = await tx
      .selectFrom("jobs")
      .selectAll()
      .where("status", "=", "pending")
      .orderBy("id")
      .limit(1)
      .executeTakeFirst();
    if (job) await update(context, tx, job, { status: "running" });
    return job;
  });
}

export function finish(context: SpindleContext, job: Job, outcome: Change): Promise<void> {
  return transact(context.db, (tx) => update(context, tx, job, outcome));
}

async function update(
  context: SpindleContext,
  tx: Transaction<SpindleTables>,
  job: Job,
  change: Change,
): Promise<void> {
  await tx
    .updateTable("jobs")
    .set({ status: change.status, error: change.error ?? null })
    .where("id", "=", job.id)
    .execute();
  await announce(context, tx, job, change);
  afterCommit(tx, context.logs.changed.notify);
}

function announce(
  { events, engine }: SpindleContext,
  tx: Transaction<SpindleTables>,
  job: JobKey,
  change: Change,
): Promise<StoredEvent> {
  const status: PipelineStatus & StatusExtras = {
    pipeline: pipelineUri({ knot: job.knot, rkey: job.pipelineRkey }),
    workflow: job.workflow,
    createdAt: new Date().toISOString(),
    ...change,
    ...(!engine.isolated && { isolated: false }),
  };
  return events.append(tx, "sh.tangled.pipeline.status", status);
}
