import { REPO_COLLECTION } from "@skein/atproto/names";
import { isObjectId } from "@skein/git/ids";
import type { Pipeline, PipelineExtras } from "@skein/lexicons/types";
import { checkRecord } from "@skein/lexicons/validate";
import type { Frame } from "@skein/runtime/events/frame";
import type { FrameConsumer } from "@skein/runtime/events/subscriptions";
import { MAX_WORKFLOWS } from "@skein/workflow/limits";
import type { Kysely } from "kysely";
import type { SpindleContext } from "../context.ts";
import type { SpindleTables } from "../database.ts";
import { storeSkips } from "../evidence/skips.ts";
import { admit } from "../queue/admit.ts";
import { commitOf } from "../run/trigger.ts";
import type { AttachedRepo } from "./repos.ts";

const PIPELINE = "sh.tangled.pipeline";

/** Queues the workflows of each pipeline that a knot announces for a repository served here. */
export function pipelineConsumer(context: SpindleContext): FrameConsumer<SpindleTables> {
  const { db, members, records } = context;
  return {
    name: "knot",
    headers: (knot) => context.key.headers(knot, "dev.skein.knot.subscribeEvents"),
    async prepare(knot, frame) {
      // A push can outrun the record that attached its repository.
      const pipeline = readPipeline(knot, frame);
      const ownerDid = pipeline?.triggerMetadata.repo.did;
      if (!ownerDid || !(await members.includes(db, ownerDid)) || (await findRepo(db, pipeline)))
        return;
      await records.tryRefresh(ownerDid, REPO_COLLECTION);
    },
    async apply(tx, knot, frame) {
      const pipeline = readPipeline(knot, frame);
      const repo = pipeline && (await findRepo(tx, pipeline));
      if (!repo) return;
      // A pushed tag's id is not its commit's.
      const named = pipeline.commit?.id;
      const commitId =
        typeof named === "string" && isObjectId(named) ? named : commitOf(pipeline.triggerMetadata);
      const key = { knot, pipelineRkey: frame.rkey, commitId };
      await storeSkips(tx, { ...key, ownerDid: repo.ownerDid, repoRkey: repo.rkey }, pipeline);
      const arrival = {
        ...key,
        repo,
        isPrivate: pipeline.private === true,
      };
      for (const workflow of pipeline.workflows.slice(0, MAX_WORKFLOWS))
        await admit(context, tx, { ...arrival, trigger: pipeline.triggerMetadata, workflow });
    },
  };
}

function readPipeline(knot: string, frame: Frame): (Pipeline & PipelineExtras) | undefined {
  const pipeline = frame.nsid === PIPELINE ? checkRecord(PIPELINE, frame.event).value : undefined;
  return pipeline?.triggerMetadata.repo.knot.toLowerCase() === knot ? pipeline : undefined;
}

function findRepo(
  db: Kysely<SpindleTables>,
  { triggerMetadata: { repo }, repoRkey }: Pipeline & PipelineExtras,
): Promise<AttachedRepo | undefined> {
  const which = typeof repoRkey === "string" ? { rkey: repoRkey } : { name: repo.repo };
  return db
    .selectFrom("repos")
    .selectAll()
    .where((where) => where.and({ ownerDid: repo.did, knot: repo.knot.toLowerCase(), ...which }))
    .executeTakeFirst();
}
