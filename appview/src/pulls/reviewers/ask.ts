// Keeps requests for reviews in step with their pulls, and tells those who are asked.
import type { Indexer, RecordKey } from "@skein/atproto/records/indexer";
import { LABEL_OP, readReviewerChange } from "@skein/forge/pulls/review-requests";
import { deleteRows, putRow, selectRows } from "@skein/runtime/database/rows";
import { afterCommit } from "@skein/runtime/database/transact";
import type { Transaction } from "kysely";
import { notify } from "../../notifications/notify.ts";
import { pastTime } from "../../records/table.ts";
import { stateColumn } from "../../threads/state.ts";
import { subjectOf } from "../announce.ts";
import type { AnnounceContext, PullSchema } from "../context.ts";
import { listRounds } from "../queries.ts";
import { listAwaited } from "./awaited.ts";

type Tx = Transaction<PullSchema>;

export function reviewRequestIndexer(
  context: AnnounceContext,
): Indexer<PullSchema, typeof LABEL_OP> {
  const remove = (tx: Tx, { did, rkey }: RecordKey): Promise<void> =>
    deleteRows(tx, "reviewRequests", { did, rkey });
  return {
    collection: LABEL_OP,
    remove,
    async put(tx, { did, rkey, value }) {
      await remove(tx, { did, rkey });
      const change = readReviewerChange(value);
      if (!change) return;
      const common = { did, rkey, pull: value.subject, createdAt: pastTime(value.performedAt) };
      for (const reviewer of new Set([...change.add, ...change.delete])) {
        const row = { ...common, reviewer, isAsked: Number(change.add.includes(reviewer)) };
        await tx.insertInto("reviewRequests").values(row).execute();
      }
      await askReviewers(context, tx, value.subject);
    },
  };
}

/**
 * Runs after anything that may change whom a pull awaits, and can run any number of times.
 * It queues a search for code owners if the round or the target is new. `changedAt` is when the
 * change was made, where that is known, so that a replay of old records is no news.
 */
export async function askReviewers(
  context: AnnounceContext,
  tx: Tx,
  uri: string,
  changedAt?: string,
): Promise<void> {
  const [pull] = await selectRows(tx, "pulls", { uri });
  const round = pull && (await listRounds(tx, [uri])).at(-1);
  if (!round) return;
  // The repository's record may come later. The search then waits for it.
  const subject = await subjectOf(tx, uri);
  const isClosed =
    subject &&
    (await tx
      .selectFrom("pulls")
      .select("uri")
      .where("uri", "=", uri)
      .where(await stateColumn(tx, subject.repo, "pull"), "!=", "open")
      .executeTakeFirst());
  const target = isClosed || pull.isDraft ? "" : pull.targetBranch;
  const [before] = await selectRows(tx, "ownerLookups", { pull: uri });
  const now = new Date().toISOString();
  const readyAt = before?.target === "" ? (changedAt ?? now) : (before?.readyAt ?? "");
  const isStale = before?.round !== round.number || before.target !== target;
  if (isStale) {
    const lookup = { pull: uri, round: round.number, target, readyAt, attempts: 0, report: "" };
    await putRow(tx, "ownerLookups", ["pull"], { ...lookup, dueAt: target ? now : null });
    await deleteRows(tx, "pullOwners", { pull: uri });
    afterCommit(tx, context.ownerLookupsChanged.notify);
  }
  if (!subject || !target) return;
  for (const { did, askedBy, askedAt, lastReview } of await listAwaited(tx, subject.repo, pull))
    await notify(context, tx, "reviewRequest", [did], {
      ...subject,
      // However often someone is asked, they hear of it once until they have reviewed.
      cause: `${uri}#review-after-${lastReview}`,
      actor: askedBy,
      createdAt: askedAt > readyAt ? askedAt : readyAt,
    });
}
