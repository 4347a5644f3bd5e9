import { matchOf } from "@skein/forge/repo-dids/event-repo";
import {
  addressOf,
  readCollaboratorUpdate,
  readPipeline,
  readPush,
} from "@skein/atproto/dialect/events";
import { updateCollaborator } from "@skein/forge/access/collaborators";
import { afterCommit } from "@skein/runtime/database/transact";
import { type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import type { FrameConsumer } from "@skein/runtime/events/subscriptions";
import type { Transaction } from "kysely";
import { z } from "zod";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { announceResults } from "../notifications/ci.ts";
import { notify } from "../notifications/notify.ts";
import { noteBranchMove } from "../pipelines/branch-moves.ts";
import { noteDefaultBranch } from "../pipelines/default-branch.ts";
import { storePipeline } from "../pipelines/ingest.ts";
import { findOrFetchRepo } from "../repos/lookup.ts";
import { findRepo, type Repo } from "../repos/store.ts";
import { setPrivate } from "../repos/visibility.ts";
import { queueDeliveries } from "../webhooks/queue.ts";

const ownEventSchema = z.object({
  visibility: z.string().optional(),
  url: z.string().default(""),
  branch: z.string().max(1000).default(""),
});

type Effect = (tx: Transaction<AppviewTables>, repo: Repo) => Promise<void>;

/** An event counts only from the knot that its repository's record names. With `ownerDid`, only that account's count. */
export function knotConsumer(
  context: AppviewContext,
  ownerDid?: string,
): FrameConsumer<AppviewTables> {
  return {
    name: "knot",
    async prepare(knot, frame) {
      const address = addressOf(frame.event);
      if (address.repoDid && !ownerDid) await context.dids.lookUp(context.records, address.repoDid);
      const match = effectOf(context, frame) && (await matchOf(context.db, address));
      if (match && (!ownerDid || match.ownerDid === ownerDid))
        await findOrFetchRepo(context, { ...match, knot });
    },
    async apply(tx, knot, frame) {
      const effect = effectOf(context, frame);
      const match = effect && (await matchOf(tx, addressOf(frame.event)));
      const repo = match && (await findRepo(tx, { ...match, knot }));
      if (repo && (!ownerDid || repo.ownerDid === ownerDid)) await effect(tx, repo);
    },
  };
}

function effectOf(context: AppviewContext, frame: Frame): Effect | undefined {
  const at = timeOfCursor(frame.cursor);
  const push = readPush(frame);
  if (push) {
    const { ref, oldSha: before, newSha: after, committerDid: did, sshUrl } = push;
    const fields = { after, before, ref, pusher: { did } };
    const event = { cause: frame.rkey, at, fields, agent: after.slice(0, 7), sshUrl };
    return async (tx, repo) => {
      await noteBranchMove(tx, repo, push, frame.rkey);
      await queueDeliveries(context, tx, repo, { topic: "push", name: "push", ...event });
    };
  }
  const pipeline = readPipeline(frame);
  if (pipeline)
    return async (tx, repo) => {
      await storePipeline(context, tx, repo, pipeline, frame, "knot");
      await announceResults(context, tx, { knot: repo.knot, rkey: frame.rkey }, frame);
    };
  const grant = readCollaboratorUpdate(frame);
  if (grant) return (tx, repo) => updateCollaborator(tx, repo, grant);

  const own = ownEventSchema.safeParse(frame.event).data;
  if (own && frame.nsid === "dev.skein.repo.visibility")
    return async (tx, repo) => {
      await setPrivate(tx, repo, own.visibility !== "public");
      afterCommit(tx, context.reposChanged.notify);
    };
  if (own && frame.nsid === "dev.skein.repo.defaultBranch")
    return (tx, repo) => noteDefaultBranch(tx, repo, own.branch);
  if (own && frame.nsid === "dev.skein.repo.mirrorFailed")
    return (tx, repo) =>
      notify(context, tx, "mirrorFailed", [repo.ownerDid], {
        cause: `${repo.knot}/${frame.rkey}`,
        actor: "",
        title: `${repo.name} to ${own.url}`,
        href: `/${repo.ownerDid}/${repo.name}/settings/mirrors`,
        createdAt: at.toISOString(),
      });
  return undefined;
}
