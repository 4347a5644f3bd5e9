// In the later dialect an owner renames a repository by writing a record, and tells no knot.
import { isValidTid } from "@atproto/syntax";
import { isRepoName, type REPO_COLLECTION, type RepoId } from "@skein/atproto/names";
import type { Indexer } from "@skein/atproto/records/indexer";
import { moveRows, type RepoPlace } from "@skein/forge/repo-dids/renames";
import { afterCommit } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import type { Transaction } from "kysely";
import type { CoreContext } from "../core/context.ts";
import type { CoreTables } from "../core/tables.ts";
import { addAlias } from "../repos/aliases.ts";
import { renameRepo } from "../repos/change-name.ts";
import { findRepoRecord, repoRecordIndexer } from "../repos/records.ts";
import { findRepo, idOf, listRepos } from "../repos/store.ts";

type Tx = Transaction<CoreTables>;

/** Tables made with `createRepoTable` follow `repos` by themselves. */
const PLACES: RepoPlace<CoreTables>[] = [
  ["repos", "ownerDid", "rkey"],
  ["repos", "source"],
  ["collaborators", "did", "repoRkey"],
  ["pushIntents", "ownerDid", "rkey"],
];

export function followingRecords(
  context: Pick<CoreContext, "config" | "namesChanged" | "repoExtensions">,
): Indexer<CoreTables, typeof REPO_COLLECTION> {
  return {
    collection: repoRecordIndexer.collection,
    async put(tx, record) {
      const { did: ownerDid, rkey, value } = record;
      const isNew = !(await findRepoRecord(tx, { ownerDid, rkey }));
      await repoRecordIndexer.put(tx, record);
      const newest = isNew && !isValidTid(rkey) ? rkey : undefined;
      if (value.repoDid) await follow(context, tx, { ownerDid, repoDid: value.repoDid }, newest);
    },
    async remove(tx, key) {
      const { repoDid } = (await findRepoRecord(tx, { ownerDid: key.did, rkey: key.rkey })) ?? {};
      await repoRecordIndexer.remove(tx, key);
      if (repoDid) await follow(context, tx, { ownerDid: key.did, repoDid });
    },
  };
}

/** Puts a repository under the key of its newest record, or of its only one. */
async function follow(
  {
    config,
    namesChanged,
    repoExtensions,
  }: Pick<CoreContext, "config" | "namesChanged" | "repoExtensions">,
  tx: Tx,
  claim: { ownerDid: string; repoDid: string },
  newest?: string,
): Promise<void> {
  const store = { db: tx, config };
  const [repo] = await listRepos(store, claim);
  if (!repo) return;
  afterCommit(tx, namesChanged.notify);
  const records = await tx
    .selectFrom("repoRecords")
    .select("rkey")
    .where((where) => where.and({ ...claim, knot: config.hostname }))
    .orderBy("rkey")
    .execute();
  const keys = records.map(({ rkey }) => rkey);
  const rkey = [newest, repo.rkey, keys[0]].find((each) => each && keys.includes(each));
  if (!rkey || (await findRepo(store, { ownerDid: repo.ownerDid, rkey }))) return;
  const to = { ownerDid: repo.ownerDid, rkey };
  const moveKey = async (from: RepoId, into: RepoId): Promise<void> => {
    await moveRows(tx, PLACES, from, into);
    for (const extension of repoExtensions) await extension.keyChanged?.(tx, from, into);
  };
  // What a deleted repository left under that key must not pass to this one.
  await moveKey(to, { ...to, rkey: crypto.randomUUID() });
  await moveKey(idOf(repo), to);
  await addAlias(tx, to, repo.rkey);
}

/** Moves each folder to the name in its record. */
export function startFollowingNames(context: CoreContext): void {
  const { db, background, namesChanged, config, log } = context;
  background.loop("following renames", namesChanged, async () => {
    const stale = await db
      .selectFrom("repos")
      .innerJoin("repoRecords", (join) =>
        join
          .onRef("repoRecords.ownerDid", "=", "repos.ownerDid")
          .onRef("repoRecords.rkey", "=", "repos.rkey")
          .onRef("repoRecords.repoDid", "=", "repos.repoDid"),
      )
      .select(["repos.ownerDid", "repos.rkey", "repoRecords.name"])
      .whereRef("repoRecords.name", "!=", "repos.name")
      .where("knot", "=", config.hostname)
      .execute();
    for (const { name, ...id } of stale.filter((each) => isRepoName(each.name))) {
      const repo = await findRepo(context, id);
      if (!repo) continue;
      await renameRepo(context, repo, name).catch((error: unknown) =>
        log.warn({ ...id, reason: describeError(error) }, "a repository keeps its old name"),
      );
    }
  });
}
