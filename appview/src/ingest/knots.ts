import type { RepoEventExtras } from "@skein/lexicons/types";
import { checkRecord } from "@skein/lexicons/validate";
import type { Frame } from "@skein/runtime/events/frame";
import type { FrameConsumer } from "@skein/runtime/events/subscriptions";
import type { Transaction } from "kysely";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { storePipeline } from "../pipelines/ingest.ts";
import { findOrFetchRepo } from "../repos/lookup.ts";
import { findRepo, type Repo, type RepoQuery } from "../repos/store.ts";
import { queuePushDeliveries } from "../webhooks/push.ts";

interface RepoEvent {
  about: RepoQuery;
  apply(tx: Transaction<AppviewTables>, repo: Repo): Promise<void>;
}

/** An event counts only from the knot that its repository's record names. */
export function knotConsumer(context: AppviewContext): FrameConsumer<AppviewTables> {
  return {
    name: "knot",
    async prepare(knot, frame) {
      const event = readEvent(context, frame);
      if (event) await findOrFetchRepo(context, { ...event.about, knot });
    },
    async apply(tx, knot, frame) {
      const event = readEvent(context, frame);
      const repo = event && (await findRepo(tx, { ...event.about, knot }));
      if (repo) await event.apply(tx, repo);
    },
  };
}

function readEvent(context: AppviewContext, frame: Frame): RepoEvent | undefined {
  const about = (ownerDid: string, name: string): RepoQuery => {
    const { repoRkey } = frame.event as RepoEventExtras;
    return typeof repoRkey === "string" ? { ownerDid, rkey: repoRkey } : { ownerDid, name };
  };
  if (frame.nsid === "sh.tangled.git.refUpdate") {
    const update = checkRecord(frame.nsid, frame.event).value;
    return (
      update && {
        about: about(update.repoDid, update.repoName),
        apply: (tx, repo) => queuePushDeliveries(context, tx, repo, update, frame),
      }
    );
  }
  if (frame.nsid === "sh.tangled.pipeline") {
    const pipeline = checkRecord(frame.nsid, frame.event).value;
    if (!pipeline) return undefined;
    const { did, repo: name } = pipeline.triggerMetadata.repo;
    return {
      about: about(did, name),
      apply: (tx, repo) => storePipeline(context, tx, repo, pipeline, frame),
    };
  }
  return undefined;
}
