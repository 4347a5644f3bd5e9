import type { Indexer } from "@skein/atproto/records/indexer";
import { PULL_COMMENT, readComment } from "@skein/forge/pulls/comment";
import {
  patchOf,
  PULL,
  PULL_STATUS,
  readPull,
  readStatus,
  unseenRounds,
} from "@skein/forge/pulls/record";
import { pastTime, sourceUri, tableIndexer } from "../records/table.ts";
import { searchable } from "../records/words.ts";
import { assignNumber, timeOfKey } from "../threads/numbers.ts";
import { announceComment, announceRound, announceState } from "./announce.ts";
import type { PullContext, PullSchema } from "./context.ts";
import { listRounds } from "./queries.ts";

export function pullIndexers(
  context: Pick<PullContext, "config" | "countOpenIssues" | "deliveriesChanged" | "outboxChanged">,
): Indexer<PullSchema>[] {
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
          uri: sourceUri(PULL, key),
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
        const uri = sourceUri(PULL, record);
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
          uri: sourceUri(PULL_COMMENT, key),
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
