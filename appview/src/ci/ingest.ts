import { parsePipelineUri } from "@skein/atproto/names";
import { isConclusive, isFinished } from "@skein/forge/ci/status";
import { addressOf, readPipeline } from "@skein/forge/events/frames";
import { matchOf } from "@skein/forge/repo-dids/event-repo";
import type { Pipeline } from "@skein/lexicons/types";
import { checkRecord } from "@skein/lexicons/validate";
import { afterCommit } from "@skein/runtime/database/transact";
import { type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import type { FrameConsumer } from "@skein/runtime/events/subscriptions";
import type { Transaction } from "kysely";
import { z } from "zod";
import { findRepo, type Repo } from "../repos/store.ts";
import { announceResults } from "./announce.ts";
import type { CiContext, CiSchema } from "./context.ts";
import { noteDefaultBranch } from "./default-branch.ts";
import { readDetails } from "./details.ts";
import type { PipelineRow, StatusRow } from "./tables.ts";

const STATUS = "sh.tangled.pipeline.status";
const MAX_ERROR_CHARS = 2000;
const triggerExtrasSchema = z.object({
  manual: z
    .object({ ref: z.string().max(1000).optional(), sha: z.string().max(64).optional() })
    .optional(),
  schedule: z.unknown().optional(),
  sourceRepo: z.unknown().optional(),
});
const statusExtrasSchema = z.object({
  isolated: z.boolean().catch(true),
  attempt: z.int32().positive().catch(1),
  skipped: z.boolean().catch(false),
  waitsFor: z.string().max(MAX_ERROR_CHARS).nullable().catch(null),
});
const brokenSchema = z.object({ brokenWorkflows: z.array(z.string().max(255)).max(100) });
const extrasSchema = z.object({
  commit: z.object({ id: z.string().max(64), subject: z.string().max(1000) }),
});

export async function storePipeline(
  { pipelinesChanged }: CiContext,
  tx: Transaction<CiSchema>,
  repo: Repo,
  pipeline: Pipeline,
  frame: Frame,
  origin: PipelineRow["origin"],
): Promise<void> {
  const { kind, push, pullRequest } = pipeline.triggerMetadata;
  const commit = extrasSchema.safeParse(pipeline).data?.commit;
  const { manual, schedule, sourceRepo } =
    triggerExtrasSchema.safeParse(pipeline.triggerMetadata).data ?? {};
  const sha = commit?.id ?? push?.newSha ?? pullRequest?.sourceSha ?? manual?.sha ?? "";
  const ref = push?.ref ?? pullRequest?.sourceBranch ?? manual?.ref ?? "";
  if ((push || pullRequest) && repo.repoDid) {
    // Where both compile a push or a round, the spindle's pipeline is the one that runs.
    const same = { ownerDid: repo.ownerDid, repoRkey: repo.rkey, kind, ref, sha };
    const twins = tx
      .selectFrom("pipelines")
      .select("rkey")
      .where((where) => where.and({ ...same, spindle: repo.spindle ?? "" }))
      .where("origin", "!=", origin);
    if (origin === "knot" && (await twins.executeTakeFirst())) return;
    await tx
      .deleteFrom("pipelines")
      .where("knot", "=", repo.knot)
      .where("rkey", "in", twins)
      .where(
        "rkey",
        "not in",
        tx.selectFrom("statuses").select("pipelineRkey").where("pipelineRkey", "in", twins),
      )
      .execute();
  }
  await tx
    .insertInto("pipelines")
    .values({
      knot: repo.knot,
      rkey: frame.rkey,
      ownerDid: repo.ownerDid,
      repoRkey: repo.rkey,
      spindle: repo.spindle,
      kind: schedule ? "schedule" : kind,
      ref,
      origin,
      sha,
      subject: commit?.subject ?? "",
      workflowNames: JSON.stringify([
        ...new Set(pipeline.workflows.map(({ name }) => name.toWellFormed())),
      ]),
      brokenNames: JSON.stringify(brokenSchema.safeParse(pipeline).data?.brokenWorkflows ?? []),
      isTrusted: Number(!sourceRepo && pullRequest?.sourceBranch !== ""),
      isDropped: 0,
      details: JSON.stringify(readDetails(pipeline)),
      createdAt: timeOfCursor(frame.cursor).toISOString(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await noteDefaultBranch(tx, repo, pipeline.triggerMetadata.repo.defaultBranch);
  afterCommit(tx, pipelinesChanged.notify);
}

/** A status is kept even if it comes before its pipeline. */
export function statusConsumer(context: CiContext): FrameConsumer<CiSchema> {
  return {
    name: "spindle",
    async prepare(_spindle, frame) {
      const { repoDid } = addressOf(readPipeline(frame));
      if (repoDid) await context.dids.lookUp(context.records, repoDid);
    },
    async apply(tx, spindle, frame) {
      const compiled = readPipeline(frame);
      const match = compiled && (await matchOf(tx, addressOf(compiled)));
      const repo = match && (await findRepo(tx, match));
      if (compiled && repo?.spindle === spindle) {
        await storePipeline(context, tx, repo, compiled, frame, "spindle");
        return announceResults(context, tx, { knot: repo.knot, rkey: frame.rkey }, frame);
      }

      const event = frame.nsid === STATUS ? checkRecord(STATUS, frame.event).value : undefined;
      const pipeline = event && parsePipelineUri(event.pipeline);
      if (!pipeline) return;
      const { status, workflow } = event;
      const at = timeOfCursor(frame.cursor).toISOString();
      const { isolated, attempt, skipped, waitsFor } = statusExtrasSchema.parse(event);
      const key = { knot: pipeline.knot, pipelineRkey: pipeline.rkey, workflow, spindle };
      const change = {
        ...(attempt > 1 && (await rerunColumns(tx, key, attempt, frame))),
        status,
        error: event.error?.slice(0, MAX_ERROR_CHARS) ?? null,
        isolated: Number(isolated),
        attempt,
        isSkipped: Number(skipped),
        waitsFor,
        finishedAt: isFinished(event) ? at : null,
        // A re-run starts its clock again.
        ...(status === "pending" && { startedAt: null }),
        ...(status === "running" && { startedAt: at }),
      };
      await tx
        .insertInto("statuses")
        .values({ ...key, ...change })
        .onConflict((conflict) =>
          conflict.columns(["pipelineRkey", "knot", "workflow", "spindle"]).doUpdateSet(change),
        )
        .execute();
      if (isFinished(event)) await announceResults(context, tx, pipeline, frame, workflow);
      afterCommit(tx, context.pipelinesChanged.notify);
    },
  };
}

/**
 * Gives what a re-run's first event adds: when it began, and the result that stands if it is
 * cancelled.
 */
async function rerunColumns(
  tx: Transaction<CiSchema>,
  key: Pick<StatusRow, "knot" | "pipelineRkey" | "workflow" | "spindle">,
  attempt: number,
  { rkey }: Frame,
): Promise<Partial<StatusRow>> {
  const before = await tx
    .selectFrom("statuses")
    .select(["attempt", "status", "rerunKey"])
    .where((where) => where.and(key))
    .executeTakeFirst();
  if (before && before.attempt >= attempt) return {};
  if (!before || !isConclusive(before)) return { rerunKey: rkey };
  return { rerunKey: rkey, earlierStatus: before.status, earlierRerunKey: before.rerunKey };
}
