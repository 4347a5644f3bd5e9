// In the later dialect an owner renames a repository by writing a record, and tells no knot.
import { isValidTid } from "@atproto/syntax";
import { parseDidReference } from "@skein/atproto/dialect/records";
import { putResolved } from "@skein/forge/repo-dids/references";
import { moveRows, type RepoPlace } from "@skein/forge/repo-dids/renames";
import { isRepoName, parseRepoUri, type REPO_COLLECTION, repoUri } from "@skein/atproto/names";
import type { Indexer } from "@skein/atproto/records/indexer";
import { afterCommit } from "@skein/runtime/database/transact";
import { describeError } from "@skein/runtime/errors";
import type { Transaction } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import type { PipelineTables } from "../pipelines/tables.ts";
import { findByKey } from "../repos/locate.ts";
import { findRepoRecord, repoRecordIndexer } from "../repos/records.ts";
import { renameRepo } from "../repos/rename.ts";
import { findRepo, idOf, listRepos } from "../repos/store.ts";
import { addAlias } from "./tables.ts";

type Tx = Transaction<KnotTables>;

/** Tables made with `createRepoTable` follow `repos` by themselves. */
const PLACES: RepoPlace<KnotTables & PipelineTables>[] = [
  ["repos", "ownerDid", "rkey"],
  ["repos", "source"],
  ["tokens", "repo"],
  ["collaborators", "did", "repoRkey"],
  ["pushIntents", "ownerDid", "rkey"],
  ["schedules", "ownerDid", "rkey"],
  ["diagnostics", "ownerDid", "rkey"],
];

export function followingRecords(
  context: KnotContext,
): Indexer<KnotTables, typeof REPO_COLLECTION> {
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
  { config, namesChanged }: KnotContext,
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
  // What a deleted repository left under that key must not pass to this one.
  await moveRows(tx as never, PLACES, to, { ...to, rkey: crypto.randomUUID() });
  await moveRows(tx as never, PLACES, idOf(repo), to);
  await addAlias(tx, to, repo.rkey);
}

/** Moves each folder to the name in its record. */
export function startFollowingNames(context: KnotContext): void {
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

/** Shows an indexer this knot's repositories under their present AT-URIs. */
export function resolvingRepos(
  { config }: KnotContext,
  indexer: Indexer<KnotTables>,
): Indexer<KnotTables> {
  return {
    ...indexer,
    async put(tx, record) {
      await putResolved(tx, indexer, record, async (db, reference) => {
        const repoDid = parseDidReference(reference);
        const id = parseRepoUri(reference);
        const [repo] = repoDid
          ? await listRepos({ db, config }, { repoDid })
          : [id && (await findByKey({ db, config }, id))];
        return repo && repoUri(repo);
      });
    },
  };
}
