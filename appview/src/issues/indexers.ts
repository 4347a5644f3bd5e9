import type { Indexer } from "@skein/atproto/records/indexer";
import { pastTime, sourceUri, tableIndexer } from "../records/table.ts";
import { searchable } from "../records/words.ts";
import { assignNumber, timeOfKey } from "../threads/numbers.ts";
import { announceComment, announceIssue, announceState } from "./announce.ts";
import type { IssueContext, IssueSchema } from "./context.ts";
import { COMMENT, ISSUE, type IssueState, STATE } from "./tables.ts";

/** Nothing here needs its parent to be present: each row names it, and pages join them. */
export function issueIndexers(
  context: Pick<IssueContext, "config" | "countOpenIssues" | "deliveriesChanged" | "outboxChanged">,
): Indexer<IssueSchema>[] {
  const stateOf = ({ state }: { state: string }): IssueState =>
    state === `${STATE}.closed` ? "closed" : "open";
  return [
    tableIndexer(
      ISSUE,
      "issues",
      ({ repo, title, body = "", createdAt }, key) => ({
        uri: sourceUri(ISSUE, key),
        repo,
        title,
        body,
        searchText: searchable(title, body),
        createdAt: pastTime(createdAt),
      }),
      async (tx, record) => {
        await assignNumber(tx, "issueNumbers", record.value.repo, sourceUri(ISSUE, record));
        await announceIssue(context, tx, record);
      },
    ),
    tableIndexer(
      COMMENT,
      "comments",
      ({ issue, body, createdAt }, key) => ({
        uri: sourceUri(COMMENT, key),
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
