import { PULL_COMMENT, readComment } from "@skein/forge/pulls/comment";
import {
  patchOf,
  PULL,
  PULL_STATUS,
  readPull,
  readStatus,
  unseenRounds,
} from "@skein/forge/pulls/record";
import type { Indexer } from "@skein/atproto/records/indexer";
import type { AppviewContext } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import { pastTime, recordUri, tableIndexer } from "../ingest/record-table.ts";
import { assignNumber, timeOfKey } from "../issues/numbers.ts";
import { searchable } from "../search/words.ts";
import { announceComment, announceRound, announceState } from "./announce.ts";
import { listRounds } from "./queries.ts";

export function pullIndexers(context: AppviewContext): Indexer<AppviewTables>[] {
  return [
    tableIndexer(
      PULL,
      "pulls",
      (value, key) => {
        const {
          title,
          body,
          target,
          source,
          rounds,
          dependentOn = "",
          changeId = "",
          createdAt,
        } = readPull(value);
        if (rounds.length === 0) return undefined;
        return {
          uri: recordUri(PULL, key),
          repo: target.repo,
          title,
          body,
          dependentOn,
          changeId,
          targetBranch: target.branch,
          sourceRepo: source ? (source.repo ?? target.repo) : "",
          sourceBranch: source?.branch ?? "",
          searchText: searchable(title, body, source?.branch),
          createdAt: pastTime(createdAt),
        };
      },
      async (tx, record) => {
        const uri = recordUri(PULL, record);
        const pull = readPull(record.value);
        await assignNumber(tx, "pullNumbers", pull.target.repo, uri);
        const seen = (await listRounds(tx, [uri])).map(({ patch }) => patch);
        for (const [index, round] of unseenRounds(seen, pull).entries()) {
          const row = {
            pull: uri,
            number: seen.length + index,
            patch: patchOf(round),
            sha: round.sha ?? null,
            createdAt: pastTime(round.createdAt),
          };
          await tx.insertInto("pullRounds").values(row).execute();
          await announceRound(context, tx, row, pull.mentions);
        }
      },
    ),
    tableIndexer(
      PULL_COMMENT,
      "pullComments",
      (value, key) => {
        const { body, note: own } = readComment(value);
        const note = own ?? ("pullRoundIdx" in value && { round: value.pullRoundIdx });
        return {
          uri: recordUri(PULL_COMMENT, key),
          pull: value.pull,
          body,
          note: note ? JSON.stringify(note) : "",
          searchText: searchable(body),
          createdAt: pastTime(value.createdAt),
        };
      },
      (tx, record) => announceComment(context, tx, record),
    ),
    tableIndexer(
      PULL_STATUS,
      "pullStates",
      (value, { rkey }) => ({
        pull: value.pull,
        state: readStatus(value),
        createdAt: timeOfKey(rkey),
      }),
      (tx, record) => announceState(context, tx, record),
    ),
  ];
}
