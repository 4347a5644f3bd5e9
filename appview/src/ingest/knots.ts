import type { RepoEventExtras } from "@skein/lexicons/types";
import { checkRecord } from "@skein/lexicons/validate";
import { afterCommit } from "@skein/runtime/database/transact";
import { type Frame, timeOfCursor } from "@skein/runtime/events/frame";
import type { FrameConsumer } from "@skein/runtime/events/subscriptions";
import type { Transaction } from "kysely";
import { z } from "zod";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { announceResults } from "../notifications/ci.ts";
import { notify } from "../notifications/notify.ts";
import { storePipeline } from "../pipelines/ingest.ts";
import { findOrFetchRepo } from "../repos/lookup.ts";
import { findRepo, type Repo, type RepoQuery } from "../repos/store.ts";
import { setPrivate } from "../repos/visibility.ts";
import { queueDeliveries } from "../webhooks/queue.ts";

const ownEventSchema = z.object({
  repoDid: z.string(),
  repoName: z.string(),
  visibility: z.string().optional(),
  url: z.string().default(""),
});

interface RepoEvent {
  about: RepoQuery;
  apply(tx: Transaction<AppviewTables>, repo: Repo): Promise<void>;
}

/** An event counts only from the knot that its repository's record names. With `ownerDid`, only that account's count. */
export function knotConsumer(
  context: AppviewContext,
  ownerDid?: string,
): FrameConsumer<AppviewTables> {
  const wanted = (frame: Frame): RepoEvent | undefined => {
    const event = readEvent(context, frame);
    return !ownerDid || event?.about.ownerDid === ownerDid ? event : undefined;
  };
  return {
    name: "knot",
    async prepare(knot, frame) {
      const event = wanted(frame);
      if (event) await findOrFetchRepo(context, { ...event.about, knot });
    },
    async apply(tx, knot, frame) {
      const event = wanted(frame);
      const repo = event && (await findRepo(tx, { ...event.about, knot }));
      if (repo) await event.apply(tx, repo);
    },
  };
}

function readEvent(context: AppviewContext, frame: Frame): RepoEvent | undefined {
  const { repoRkey, sshUrl } = (frame.event ?? {}) as RepoEventExtras;
  const at = timeOfCursor(frame.cursor);
  const on = (ownerDid: string, name: string, apply: RepoEvent["apply"]): RepoEvent => ({
    apply,
    about: typeof repoRkey === "string" ? { ownerDid, rkey: repoRkey } : { ownerDid, name },
  });
  const own = ownEventSchema.safeParse(frame.event).data;

  switch (frame.nsid) {
    case "sh.tangled.git.refUpdate": {
      const update = checkRecord(frame.nsid, frame.event).value;
      if (!update) return undefined;
      const fields = {
        after: update.newSha,
        before: update.oldSha,
        ref: update.ref,
        pusher: { did: update.committerDid },
      };
      const event = {
        topic: "push",
        name: "push",
        cause: frame.rkey,
        at,
        fields,
        agent: update.newSha.slice(0, 7),
        sshUrl: typeof sshUrl === "string" ? sshUrl : undefined,
      } as const;
      return on(update.repoDid, update.repoName, (tx, repo) =>
        queueDeliveries(context, tx, repo, event),
      );
    }
    case "sh.tangled.pipeline": {
      const pipeline = checkRecord(frame.nsid, frame.event).value;
      if (!pipeline) return undefined;
      return on(
        pipeline.triggerMetadata.repo.did,
        pipeline.triggerMetadata.repo.repo,
        async (tx, repo) => {
          await storePipeline(context, tx, repo, pipeline, frame);
          await announceResults(context, tx, { knot: repo.knot, rkey: frame.rkey }, frame);
        },
      );
    }
    case "dev.skein.repo.visibility":
      return (
        own &&
        on(own.repoDid, own.repoName, async (tx, repo) => {
          await setPrivate(tx, repo, own.visibility !== "public");
          afterCommit(tx, context.reposChanged.notify);
        })
      );
    case "dev.skein.repo.mirrorFailed":
      return (
        own &&
        on(own.repoDid, own.repoName, (tx, repo) =>
          notify(context, tx, "mirrorFailed", [repo.ownerDid], {
            cause: `${repo.knot}/${frame.rkey}`,
            actor: "",
            title: `${repo.name} to ${own.url}`,
            href: `/${repo.ownerDid}/${repo.name}/settings/mirrors`,
            createdAt: at.toISOString(),
          }),
        )
      );
    default:
      return undefined;
  }
}
