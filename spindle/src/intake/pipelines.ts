import {
  addressOf,
  PIPELINE,
  type Push,
  readCollaboratorUpdate,
  readIsPrivate,
  readPipeline,
  readPush,
  type RepoAddress,
} from "@skein/forge/events/frames";
import { REPO_COLLECTION, repoUri } from "@skein/atproto/names";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { updateCollaborator } from "@skein/forge/access/collaborators";
import { matchOf } from "@skein/forge/repo-dids/event-repo";
import { isObjectId, isZeroId } from "@skein/git/ids";
import { commitOf } from "@skein/runner/trigger";
import { describeError } from "@skein/runtime/errors";
import type { Frame } from "@skein/runtime/events/frame";
import type { FrameConsumer } from "@skein/runtime/events/subscriptions";
import { MAX_WORKFLOWS } from "@skein/workflow/limits";
import { shortRef } from "@skein/workflow/trigger";
import type { Kysely } from "kysely";
import { notePrivacy } from "../access/private-repos.ts";
import type { CoreTables } from "../core/tables.ts";
import { storeSkips } from "../evidence/skips.ts";
import type { EvidenceTables } from "../evidence/tables.ts";
import { admitAll, type Admitter } from "../queue/admit.ts";
import type { JobRequest } from "../queue/jobs.ts";
import { settleNeeds } from "../queue/transitions.ts";
import type { AttachedRepo } from "../repos/attached.ts";
import { type Compiled, compileFromKnot } from "./compile-commit.ts";
import type { IntakeContext, IntakeTables, IntakeTx } from "./context.ts";

/**
 * Queues the workflows of each push or pipeline that a knot announces for a repository served here.
 */
export function pipelineConsumer(
  context: IntakeContext,
): FrameConsumer<CoreTables & IntakeTables & EvidenceTables> {
  const { db, members, records, dids } = context;
  const compiled = new WeakMap<Frame, Compiled | undefined>();
  return {
    name: "knot",
    headers: (knot) => context.key.headers(knot, "dev.skein.knot.subscribeEvents"),
    async prepare(knot, frame) {
      const address = addressOf(frame.event);
      const { ownerDid, repoDid } = address;
      const push = pushToCompile(frame);
      if (!push && frame.nsid !== PIPELINE && !readCollaboratorUpdate(frame)) return;
      if (ownerDid && !(await members.includes(db, ownerDid))) return;
      if (repoDid) await dids.lookUp(records, repoDid);
      // A push can outrun the record that attached its repository.
      const owner = (await matchOf(db, address))?.ownerDid;
      if (owner && !(await findRepo(db, knot, address)) && (await members.includes(db, owner)))
        await records.tryRefresh(owner, REPO_COLLECTION);
      const repo = await findRepo(db, knot, address);
      if (push && repo && repoDid)
        compiled.set(frame, await compilePush(context, repo, repoDid, push));
    },
    async apply(tx, knot, frame) {
      const repo = await findRepo(tx, knot, addressOf(frame.event));
      if (!repo) return;
      const isPrivate = readIsPrivate(frame);
      if (isPrivate !== undefined) return notePrivacy(tx, repo, isPrivate);
      const grant = readCollaboratorUpdate(frame);
      if (grant) return updateCollaborator(tx, repo, grant);

      const own = compiled.get(frame);
      if (own) {
        await markCompiled(tx, repo, own);
        if (own.workflows.length > 0) await announceAndQueue(context, tx, repo, own);
        return;
      }
      const pipeline = readPipeline(frame);
      if (pipeline?.triggerMetadata.repo.knot.toLowerCase() !== knot) return;
      if (await wasCompiled(tx, repo, pipeline)) return;
      if (isLaterTangled(frame) && !(await isFirstForPull(tx, repo, pipeline))) return;
      await queue(context, tx, repo, frame.rkey, pipeline);
    },
  };
}

/** Publishes and queues a pipeline that was compiled here, and returns its key. */
export async function announceAndQueue(
  context: Admitter,
  tx: IntakeTx,
  repo: AttachedRepo,
  pipeline: Compiled,
): Promise<string> {
  const event = { ...pipeline, repoRkey: repo.rkey, repo: repoUri(repo) };
  const { rkey } = await context.events.append(tx, PIPELINE, event);
  await queue(context, tx, repo, rkey, pipeline);
  return rkey;
}

async function queue(
  context: Admitter,
  tx: IntakeTx,
  repo: AttachedRepo,
  pipelineRkey: string,
  pipeline: Compiled,
): Promise<void> {
  const { triggerMetadata: given, workflows } = pipeline;
  const trigger = { ...given, repo: { ...given.repo, repo: given.repo.repo || repo.name } };
  // A pushed tag's id is not its commit's.
  const named = pipeline.commit?.id;
  const commitId = typeof named === "string" && isObjectId(named) ? named : commitOf(trigger);
  const key = { knot: repo.knot, pipelineRkey, commitId };
  await storeSkips(tx, { ...key, ownerDid: repo.ownerDid, repoRkey: repo.rkey }, pipeline);
  const arrival = { ...key, repo, trigger, isPrivate: pipeline.private === true };
  await admitAll(context, tx, arrival, workflows.slice(0, MAX_WORKFLOWS));
  await settleNeeds(context, tx, key);
}

/** A Skein knot names the record key, and compiles everything itself. */
function isLaterTangled({ event }: Frame): boolean {
  const { repoDid, rkey } = addressOf(event);
  return repoDid !== undefined && rkey === undefined;
}

function pushToCompile(frame: Frame): Push | undefined {
  const push = isLaterTangled(frame) ? readPush(frame) : undefined;
  if (!push || isZeroId(push.newSha) || !shortRef(push.ref)) return undefined;
  return push.pushOptions.some((each) => /^(skip-ci|ci-skip)$/.test(each)) ? undefined : push;
}

function compilePush(
  context: Pick<IntakeContext, "config" | "identity" | "key" | "outbound" | "log">,
  repo: AttachedRepo,
  repoDid: string,
  { ref, oldSha, newSha, changedFiles }: Push,
): Promise<Compiled | undefined> {
  return compileFromKnot(context, repo, repoDid, {
    details: { kind: "push", push: { ref, oldSha, newSha } },
    changedFiles,
  }).catch((error: unknown) => {
    // The frame then comes again. Any other failure would hold up the knot's later pushes for ever.
    if (error instanceof XrpcError && error.tag === "Unreachable") throw error;
    const reason = describeError(error);
    context.log.warn({ repoDid, ref, reason }, "cannot read a push's workflows");
    return undefined;
  });
}

/** Some knots still send a pipeline after the ref update. */
async function markCompiled(
  tx: IntakeTx,
  { ownerDid, rkey }: AttachedRepo,
  own: Compiled,
): Promise<void> {
  const { ref = "", newSha = "" } = own.triggerMetadata.push ?? {};
  await tx
    .insertInto("compiledPushes")
    .values({ ownerDid, rkey, ref, newSha })
    .onConflict((conflict) => conflict.columns(["ownerDid", "rkey", "ref"]).doUpdateSet({ newSha }))
    .execute();
}

async function wasCompiled(
  tx: IntakeTx,
  { ownerDid, rkey }: AttachedRepo,
  { triggerMetadata: { push } }: Compiled,
): Promise<boolean> {
  if (!push) return false;
  const { numDeletedRows } = await tx
    .deleteFrom("compiledPushes")
    .where((where) => where.and({ ownerDid, rkey, ref: push.ref, newSha: push.newSha }))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0n;
}

/** Some knots still send a pipeline for a round, before or after its record comes. */
export async function isFirstForPull(
  tx: IntakeTx,
  { ownerDid, rkey }: AttachedRepo,
  { triggerMetadata: { pullRequest } }: Compiled,
): Promise<boolean> {
  if (!pullRequest) return true;
  const jobs = await tx
    .selectFrom("jobs")
    .select("request")
    .where((where) => where.and({ ownerDid, repoRkey: rkey, commitId: pullRequest.sourceSha }))
    .execute();
  return !jobs.some(({ request }) => {
    const other = (JSON.parse(request) as JobRequest).trigger.pullRequest;
    return (
      other?.sourceBranch === pullRequest.sourceBranch &&
      other.targetBranch === pullRequest.targetBranch
    );
  });
}

async function findRepo(
  db: Kysely<CoreTables>,
  knot: string,
  address: RepoAddress,
): Promise<AttachedRepo | undefined> {
  const match = await matchOf(db, address);
  return (
    match &&
    db
      .selectFrom("repos")
      .selectAll()
      .where((where) => where.and({ ...match, knot }))
      .executeTakeFirst()
  );
}
