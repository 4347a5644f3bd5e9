// Applies what a target's knot says of a pull: that it is merged, or has followed its target.
import { readPush } from "@skein/forge/events/frames";
import {
  AUTO_MERGE_CHANGED,
  PULL_MERGED,
  type PullMerged,
  type PullRetargeted,
  readPullMerged,
  readPullRetargeted,
} from "@skein/forge/pulls/events";
import { fixedNumbers } from "@skein/forge/pulls/fixes";
import { deleteRows, putRow, selectRows } from "@skein/runtime/database/rows";
import { afterCommit } from "@skein/runtime/database/transact";
import type { Frame } from "@skein/runtime/events/frame";
import type { Transaction } from "kysely";
import type { KnotEffect } from "../feature.ts";
import { announceState as announceIssueState } from "../issues/announce.ts";
import type { Repo } from "../repos/store.ts";
import { timeOfKey } from "../threads/numbers.ts";
import { stateColumn } from "../threads/state.ts";
import { announceChange } from "./announce.ts";
import type { AnnounceContext, PullSchema } from "./context.ts";
import { listRounds, numberedPulls } from "./queries.ts";
import { askReviewers } from "./reviewers/ask.ts";
import type { PullRow } from "./tables.ts";

type Tx = Transaction<PullSchema>;
type NumberedPull = PullRow & { number: number };

export function pullEffectOf(
  context: AnnounceContext,
  frame: Frame,
): KnotEffect<PullSchema> | undefined {
  const { nsid, rkey: eventKey } = frame;
  const event = readPullMerged(frame) ?? readPullRetargeted(frame);
  if (!event && nsid !== AUTO_MERGE_CHANGED && !readPush(frame)) return undefined;
  return async (tx, { uri: repo }) => {
    await putRow(tx, "pullActivity", ["repo"], { repo, eventKey });
    afterCommit(tx, context.pullsChanged.notify);
    if (!event) return;
    const row = { repo, pull: event.pull, eventKey, nsid, json: JSON.stringify(event) };
    await putRow(tx, "knotPullEvents", ["pull", "repo", "eventKey"], row);
    await applyKnotEvents(context, tx, event.pull);
    await askReviewers(context, tx, event.pull);
  };
}

/** Runs whenever a pull's record or one of its events arrives, so their order does not matter. */
export async function applyKnotEvents(
  context: AnnounceContext,
  tx: Tx,
  uri: string,
): Promise<void> {
  const pull = await numberedPulls(tx).where("pulls.uri", "=", uri).executeTakeFirst();
  if (!pull) return;
  // What is written into a pull after its merge has fixed nothing.
  const merges = await selectRows(tx, "pullStates", { pull: uri, state: "merged" });
  if (!merges.some(({ mergerDid }) => mergerDid)) {
    await deleteRows(tx, "pullFixes", { pull: uri });
    await noteFixes(tx, uri, fixedNumbers([pull.title, pull.body]));
  }
  // Only the target's own knot has a say.
  const events = await selectRows(tx, "knotPullEvents", { pull: uri, repo: pull.repo });
  const [repo] = events.length > 0 ? await selectRows(tx, "repos", { uri: pull.repo }) : [];
  if (!repo) return;
  for (const { nsid, json, eventKey } of events.toSorted((a, b) =>
    a.eventKey < b.eventKey ? -1 : 1,
  )) {
    if (nsid === PULL_MERGED) await noteMerge(context, tx, repo, pull, JSON.parse(json), eventKey);
    else await noteRetarget(tx, JSON.parse(json));
  }
}

async function noteFixes(tx: Tx, pull: string, numbers: number[]): Promise<void> {
  if (numbers.length === 0) return;
  await tx
    .insertInto("pullFixes")
    .values(numbers.map((issueNumber) => ({ pull, issueNumber })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** The record keeps the old target until its author's next round, which names its own. */
async function noteRetarget(tx: Tx, { pull, patch, to }: PullRetargeted): Promise<void> {
  await tx
    .updateTable("pullRounds")
    .set({ target: to })
    .where((where) => where.and({ pull, patch }))
    .execute();
  if ((await listRounds(tx, [pull])).at(-1)?.patch === patch)
    await tx.updateTable("pulls").set({ targetBranch: to }).where("uri", "=", pull).execute();
}

async function noteMerge(
  context: AnnounceContext,
  tx: Tx,
  repo: Repo,
  pull: NumberedPull,
  { mergerDid, isDefaultBranch, fixes }: PullMerged,
  eventKey: string,
): Promise<void> {
  await noteFixes(tx, pull.uri, fixes);
  // No record's key has a slash.
  const key = { did: repo.ownerDid, rkey: `knot/${repo.rkey}/${eventKey}` };
  if ((await selectRows(tx, "pullStates", key)).length > 0) return;
  const said = { ...key, mergerDid, createdAt: timeOfKey(eventKey) };
  const merge = { ...said, pull: pull.uri, state: "merged" as const };
  await tx.insertInto("pullStates").values(merge).execute();
  await announceChange(context, tx, merge);
  if (!isDefaultBranch) return;

  const state = await stateColumn(tx, repo, "issue");
  const fixed = await tx
    .selectFrom("pullFixes")
    .innerJoin("issueNumbers", "issueNumbers.number", "pullFixes.issueNumber")
    .innerJoin("issues", "issues.uri", "issueNumbers.uri")
    .select(["issues.uri", "issueNumber"])
    .where("pull", "=", pull.uri)
    .where("issueNumbers.repo", "=", repo.uri)
    .where(state, "=", "open")
    .execute();
  for (const { uri: issue, issueNumber } of fixed) {
    const rkey = `${key.rkey}/${issueNumber}`;
    const closing = { ...said, rkey, issue, state: "closed" as const, byPull: pull.number };
    await putRow(tx, "issueStates", ["did", "rkey"], closing);
    await announceIssueState(context, tx, closing);
  }
}
