import type { Indexer } from "@skein/atproto/records/indexer";
import { cursorOfTid, timeOfCursor } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { pastTime, recordUri, tableIndexer } from "../ingest/record-table.ts";
import { searchable } from "../search/words.ts";
import { announceComment, announceIssue, announceState } from "./announce.ts";
import { COMMENT, ISSUE, type IssueState, STATE } from "./tables.ts";

/** Nothing here needs its parent to be present: each row names it, and pages join them. */
export function issueIndexers(context: AppviewContext): Indexer<AppviewTables>[] {
  const stateOf = ({ state }: { state: string }): IssueState =>
    state === `${STATE}.closed` ? "closed" : "open";
  // A state record has no time but the one in its key.
  const timeOf = (rkey: string): string =>
    pastTime(/^[2-7a-j][2-7a-z]{12}$/.test(rkey) ? timeOfCursor(cursorOfTid(rkey)) : "");
  return [
    tableIndexer(
      ISSUE,
      "issues",
      ({ repo, title, body = "", createdAt }, key) => ({
        uri: recordUri(ISSUE, key),
        repo,
        title,
        body,
        searchText: searchable(title, body),
        createdAt: pastTime(createdAt),
      }),
      async (tx, record) => {
        await numberIssue(tx, record.value.repo, recordUri(ISSUE, record));
        await announceIssue(context, tx, record);
      },
    ),
    tableIndexer(
      COMMENT,
      "comments",
      ({ issue, body, createdAt }, key) => ({
        uri: recordUri(COMMENT, key),
        issue,
        body,
        searchText: searchable(body),
        createdAt: pastTime(createdAt),
      }),
      (tx, record) => announceComment(context, tx, record),
    ),
    tableIndexer(
      STATE,
      "issueStates",
      (value, { rkey }) => ({ issue: value.issue, state: stateOf(value), createdAt: timeOf(rkey) }),
      (tx, record) =>
        announceState(context, tx, {
          ...record,
          issue: record.value.issue,
          state: stateOf(record.value),
          createdAt: timeOf(record.rkey),
        }),
    ),
  ];
}

async function numberIssue(
  tx: Transaction<AppviewTables>,
  repo: string,
  uri: string,
): Promise<void> {
  const last = await tx
    .selectFrom("issueNumbers")
    .select("number")
    .where("repo", "=", repo)
    .orderBy("number", "desc")
    .limit(1)
    .executeTakeFirst();
  await tx
    .insertInto("issueNumbers")
    .values({ repo, uri, number: (last?.number ?? 0) + 1 })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
