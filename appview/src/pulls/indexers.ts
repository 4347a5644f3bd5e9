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
import { afterCommit } from "@skein/runtime/database/transact";
import { pastTime, sourceUri, tableIndexer } from "../records/table.ts";
import { searchable } from "../records/words.ts";
import { assignNumber, timeOfKey } from "../threads/numbers.ts";
import { announceComment, announceRound, announceState } from "./announce.ts";
import type { AnnounceContext, PullSchema } from "./context.ts";
import { applyKnotEvents } from "./knot-events.ts";
import { listRounds } from "./queries.ts";
import { askReviewers, reviewRequestIndexer } from "./reviewers/ask.ts";

export function pullIndexers(context: AnnounceContext): Indexer<PullSchema>[] {
  return wakingPages(context, [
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
          draft,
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
          isDraft: Number(draft === true),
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
            target: pull.target.branch,
            createdAt: pastTime(round.createdAt),
          };
          await tx.insertInto("pullRounds").values(row).execute();
          await announceRound(context, tx, row, pull.mentions);
        }
        await applyKnotEvents(context, tx, uri);
        await askReviewers(context, tx, uri);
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
        isDropped: Number("dropped" in value && value.dropped === true),
        createdAt: timeOfKey(rkey),
      }),
      async (tx, record) => {
        await announceState(context, tx, record);
        await askReviewers(context, tx, record.value.pull, timeOfKey(record.rkey));
      },
    ),
    reviewRequestIndexer(context),
  ]);
}

function wakingPages(
  { pullsChanged }: AnnounceContext,
  indexers: Indexer<PullSchema>[],
): Indexer<PullSchema>[] {
  return indexers.map((indexer) => ({
    ...indexer,
    async put(tx, record) {
      await indexer.put(tx, record);
      afterCommit(tx, pullsChanged.notify);
    },
  }));
}
