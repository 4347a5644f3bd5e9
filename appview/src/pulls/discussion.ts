import type { Note } from "@skein/forge/pulls/comment";
import type { CommentInfo, PullDetails, PullInfo } from "@skein/forge/pulls/views";
import { listMaintainers } from "@skein/forge/access/collaborators";
import type { AppviewContext } from "../context.ts";
import { fittingComments } from "../issues/fitting-comments.ts";
import { reactionsTo } from "../issues/thread.ts";
import { shown } from "../moderation/hidden.ts";
import { type Person, personOf } from "../people/names.tsx";
import type { Repo } from "../repos/store.ts";
import type { PullTables } from "./tables.ts";

const MAX_ENTRIES = 1000;

export type StateChange = PullTables["pullStates"] & { author: Person };

export async function discussionOf(
  context: AppviewContext,
  repo: Repo,
  pull: PullInfo,
): Promise<Pick<PullDetails, "comments" | "reviews" | "reactions">> {
  const { db } = context;
  const maintainers = await listMaintainers(db, repo);
  const rows = await fittingComments(
    db
      .selectFrom("pullComments")
      .selectAll()
      .where("pull", "=", pull.uri)
      .where(shown("did"))
      .orderBy("createdAt", "desc"),
  );
  const comments = await Promise.all(rows.reverse().map((row) => commentOf(context, pull, row)));
  const firsts = new Map(
    comments.filter(({ replyTo }) => !replyTo).map((each) => [each.uri, each]),
  );
  for (const reply of comments.filter(({ replyTo }) => replyTo)) {
    const first = firsts.get(reply.replyTo ?? "");
    const mayResolve =
      first && [...maintainers, pull.author.did, first.author.did].includes(reply.author.did);
    // A reply outlives the comment that it answered.
    if (!first) reply.replyTo = undefined;
    if (!mayResolve) reply.resolves = undefined;
    else if (reply.resolves !== undefined) first.isResolved = reply.resolves;
  }
  const reviews = comments.flatMap(({ author, verdict, round }) =>
    verdict ? [{ author, verdict, round, isMaintainer: maintainers.includes(author.did) }] : [],
  );
  return {
    comments,
    reviews: [...new Map(reviews.map((review) => [review.author.did, review])).values()],
    reactions: await reactionsTo(db, [pull.uri, ...rows.map(({ uri }) => uri)]),
  };
}

async function commentOf(
  context: AppviewContext,
  { rounds, author }: PullInfo,
  row: PullTables["pullComments"],
): Promise<CommentInfo> {
  const { uri, did, body, createdAt } = row;
  const note = row.note ? (JSON.parse(row.note) as Note) : undefined;
  const named = rounds.filter(({ patch }) => patch === note?.patch);
  const noted = named.find(({ number }) => number === note?.round) ?? named.at(-1);
  const numbered = note && !note.patch ? rounds[note.round] : undefined;
  // The baseline's comments name no round, so they belong to the one of their time.
  const round = noted ?? numbered ?? rounds.findLast((each) => each.createdAt <= createdAt);
  return {
    uri,
    body,
    createdAt,
    author: await personOf(context, did),
    round: round?.number ?? 0,
    line: noted && note?.line,
    replyTo: note?.replyTo,
    resolves: note?.resolves,
    verdict: noted && did !== author.did ? note?.verdict : undefined,
  };
}

/** Those that count, oldest first. */
export async function stateChangesOf(
  context: AppviewContext,
  repo: Repo,
  pull: PullInfo,
): Promise<StateChange[]> {
  const maintainers = await listMaintainers(context.db, repo);
  const rows = await context.db
    .selectFrom("pullStates")
    .selectAll()
    .where("pull", "=", pull.uri)
    .where("did", "in", [pull.author.did, ...maintainers])
    .orderBy("createdAt")
    .limit(MAX_ENTRIES)
    .execute();
  const counted = rows.filter(({ did, state }) => state !== "merged" || maintainers.includes(did));
  const end = counted.findIndex(({ state }) => state === "merged") + 1 || counted.length;
  return Promise.all(
    counted
      .slice(0, end)
      .map(async (row) => ({ ...row, author: await personOf(context, row.did) })),
  );
}
