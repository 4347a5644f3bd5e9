import { isValidTid } from "@atproto/syntax";
import { parseRepoUri, recordUri } from "@skein/atproto/names";
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { PULL_COMMENT, readComment } from "@skein/forge/pulls/comment";
import { PULL_RETARGETED, type PullRetargeted } from "@skein/forge/pulls/events";
import {
  patchOf,
  type Pull,
  PULL,
  PULL_STATUS,
  readPull,
  readStatus,
  unseenRounds,
} from "@skein/forge/pulls/record";
import { selectRows } from "@skein/runtime/database/rows";
import { afterCommit } from "@skein/runtime/database/transact";
import { cursorOfTid, timeOfCursor } from "@skein/runtime/events/frame";
import type { Kysely, Transaction } from "kysely";
import type { CoreTables } from "../core/tables.ts";
import { appendRepoEvent } from "../repos/events.ts";
import { findRepo, idOf } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { endOffer, forgetOffer, noteOffer } from "./offers.ts";
import { listRounds, pullOf, termsOf } from "./store.ts";
import type { KeptRound, PullTables } from "./tables.ts";

/** This says how long a record may take from its PDS to Jetstream, and still be news. */
const MAX_DELAY_MS = 3_600_000;

/** Indexes anyone's pull into a public repository here. A round, once seen, stays as it was. */
export function pullIndexer({
  config,
  events,
  pullsChanged,
}: Pick<PullContext, "config" | "events" | "pullsChanged">): Indexer<
  CoreTables & PullTables,
  typeof PULL
> {
  const remove = async (
    tx: Transaction<CoreTables & PullTables>,
    key: RecordKey,
  ): Promise<void> => {
    await tx
      .updateTable("pullRounds")
      .set({ state: "withdrawn" })
      .where("pull", "=", recordUri(PULL, key))
      .execute();
    await forgetOffer(tx, recordUri(PULL, key));
    afterCommit(tx, pullsChanged.notify);
  };
  return {
    collection: PULL,
    remove,
    async put(tx, record) {
      const read = readPull(record.value);
      const pull = recordUri(PULL, record);
      await noteOffer({ db: tx, config }, pull, read);
      const id = parseRepoUri(read.target.repo);
      const repo = id && (await findRepo({ db: tx, config }, id));
      if (repo?.visibility !== "public") return;
      await tx
        .deleteFrom("pullRounds")
        .where((where) => where.and({ pull, state: "withdrawn" }))
        .execute();
      const kept = await listRounds(tx, repo, { pull });
      const seen = kept.map(({ patch }) => patch);
      const followed = followedTarget(kept.at(-1), read);
      for (const [index, round] of unseenRounds(seen, read).entries()) {
        // An older client sends its round for the target that it was shown, and leaves the record's as it was.
        const target = round.target ? undefined : followed;
        if (target) {
          const event: PullRetargeted = {
            pull,
            patch: patchOf(round),
            from: read.target.branch,
            to: target,
          };
          await appendRepoEvent({ events }, tx, repo, PULL_RETARGETED, event);
        }
        await tx
          .insertInto("pullRounds")
          .values({
            ...idOf(repo),
            pull,
            number: seen.length + index,
            authorDid: record.did,
            patch: patchOf(round),
            roundJson: JSON.stringify(round),
            pullJson: JSON.stringify({ ...read, rounds: undefined }),
            target,
            state: "new",
            conflicts: "[]",
            attempts: 0,
            run: "none",
            workflows: "[]",
          })
          .execute();
      }
      await tx
        .updateTable("pullRounds")
        .set({ isDraft: Number(read.draft === true) })
        .where("pull", "=", pull)
        .execute();
      afterCommit(tx, pullsChanged.notify);
    },
  };
}

/** Returns the branch that a pull has followed its target to, while its record still names the old one. */
function followedTarget(last: KeptRound | undefined, { target }: Pull): string | undefined {
  const isUnchanged = last && pullOf({ ...last, target: null }).target.branch === target.branch;
  return (isUnchanged && last.target) || undefined;
}

/**
 * Indexes anyone's word on the state of a pull here. Whether it counts is decided when it is acted
 * on.
 */
export function stateIndexer({
  pullsChanged,
}: Pick<PullContext, "pullsChanged">): Indexer<CoreTables & PullTables, typeof PULL_STATUS> {
  const remove = async (
    tx: Transaction<CoreTables & PullTables>,
    { did, rkey }: RecordKey,
  ): Promise<void> => {
    // The row stays, so that writing the record again starts nothing again.
    await tx
      .updateTable("pullStateChanges")
      .set({ state: null, isDue: 0 })
      .where((where) => where.and({ did, statusRkey: rkey }))
      .execute();
  };
  return {
    collection: PULL_STATUS,
    remove,
    async put(tx, { did, rkey, value, seenSince }) {
      await remove(tx, { did, rkey });
      const { pull } = value;
      await endOffer(tx, pull, readStatus(value) !== "open");
      const repo = await tx
        .selectFrom("pullRounds")
        .select(["ownerDid", "rkey"])
        .where("pull", "=", pull)
        .executeTakeFirst();
      if (!repo) return;
      // A status has no date but its key. One that a listing finds from long ago starts nothing.
      const isTid = isValidTid(rkey);
      const time = Math.min(
        isTid ? timeOfCursor(cursorOfTid(rkey)).getTime() : Infinity,
        Date.now(),
      );
      const said = { ...repo, pull, state: readStatus(value) };
      await tx
        .insertInto("pullStateChanges")
        .values({
          ...said,
          did,
          statusRkey: rkey,
          changedAt: new Date(time).toISOString(),
          isDue: Number(isTid && time >= seenSince.getTime() - MAX_DELAY_MS),
        })
        .onConflict((conflict) => conflict.columns(["did", "statusRkey"]).doUpdateSet(said))
        .execute();
      afterCommit(tx, pullsChanged.notify);
    },
  };
}

/** Indexes only the reviews of those who maintain some repository here. */
export const reviewIndexer: Indexer<CoreTables & PullTables, typeof PULL_COMMENT> = {
  collection: PULL_COMMENT,
  async accepts(db, did) {
    const owner = db.selectFrom("repos").select("rkey").where("ownerDid", "=", did);
    const collaborator = db.selectFrom("collaborators").select("rkey").where("subject", "=", did);
    return (await owner.union(collaborator).limit(1).executeTakeFirst()) !== undefined;
  },
  remove: removeReview,
  async put(tx, { did, rkey, value }) {
    const key = { did, rkey };
    const [before] = await selectRows(tx, "reviews", key);
    await removeReview(tx, key);
    const { note } = readComment(value);
    if (!note?.verdict) return;
    const { pull } = value;
    const { patch, verdict } = note;
    // An older client does not say what it saw, so that is taken to be the round as it was first known.
    const [round] = await tx
      .selectFrom("pullRounds")
      .selectAll()
      .where((where) => where.and({ pull, patch, number: note.round }))
      .execute();
    const known = before?.patch === patch && before.target ? before : round && termsOf(round);
    const { target, sha } = note.target ? note : (known ?? {});
    await tx
      .insertInto("reviews")
      .values({ ...key, pull, patch, verdict, target, sha })
      .execute();
  },
};

async function removeReview(
  db: Kysely<CoreTables & PullTables>,
  { did, rkey }: RecordKey,
): Promise<void> {
  await db
    .deleteFrom("reviews")
    .where((where) => where.and({ did, rkey }))
    .execute();
}
