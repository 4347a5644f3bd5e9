import { feedCommentIndexer } from "@skein/forge/threads/comments";
import { collaboratorIndexer } from "@skein/forge/access/collaborators";
import type { SyncPlan } from "@skein/atproto/records/sync";
import type { Kysely } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import { followingRecords, resolvingRepos } from "../dids/follow.ts";
import { pullIndexer, reviewIndexer, stateIndexer } from "../pulls/indexers.ts";
import { keyIndexer } from "./keys.ts";

/** Which records the knot follows, and whose. */
export function syncPlan(context: KnotContext): SyncPlan<KnotTables> {
  const { members, records } = context;
  const hostsRepos = async (db: Kysely<KnotTables>, did: string): Promise<boolean> => {
    if (await members.includes(db, did)) return true;
    const owned = db.selectFrom("repos").select("rkey").where("ownerDid", "=", did).limit(1);
    return (await owned.executeTakeFirst()) !== undefined;
  };
  return {
    backfillAtStart: true,
    indexers: [
      members.indexer("sh.tangled.knot.member", records),
      keyIndexer,
      { ...followingRecords(context), accepts: hostsRepos },
      resolvingRepos(context, collaboratorIndexer(records, hostsRepos)),
      resolvingRepos(context, pullIndexer(context)),
      stateIndexer(context),
      reviewIndexer,
      feedCommentIndexer([reviewIndexer]),
    ],
    async accounts(db) {
      const others = await db
        .selectFrom("repos")
        .select("ownerDid as did")
        .union(db.selectFrom("collaborators").select("subject as did"))
        .execute();
      return [...(await members.list(db)), ...others.map((row) => row.did)];
    },
  };
}
