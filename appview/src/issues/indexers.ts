import type { Indexer } from "@skein/atproto/records/indexer";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { pastTime, recordUri, tableIndexer } from "../ingest/record-table.ts";
import { searchable } from "../search/words.ts";
import { announceComment, announceIssue, announceState } from "./announce.ts";
import { assignNumber, timeOfKey } from "./numbers.ts";
import { COMMENT, ISSUE, type IssueState, STATE } from "./tables.ts";

/** Nothing here needs its parent to be present: each row names it, and pages join them. */
export function issueIndexers(context: AppviewContext): Indexer<AppviewTables>[] {
  const stateOf = ({ state }: { state: string }): IssueState =>
    state === `${STATE}.closed` ? "closed" : "open";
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
        await assignNumber(tx, "issueNumbers", record.value.repo, recordUri(ISSUE, record));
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
      (value, { rkey }) => ({
        issue: value.issue,
        state: stateOf(value),
        createdAt: timeOfKey(rkey),
      }),
      (tx, record) =>
        announceState(context, tx, {
          ...record,
          issue: record.value.issue,
          state: stateOf(record.value),
          createdAt: timeOfKey(record.rkey),
        }),
    ),
  ];
}
