import { loadTeam } from "@skein/forge/access/collaborators";
import { can } from "@skein/forge/access/policy";
import type { Note } from "@skein/forge/pulls/comment";
import type { CommentInfo, PullDetails, PullInfo } from "@skein/forge/pulls/views";
import { notHidden } from "../moderation/hidden.ts";
import { personOf } from "../people/names.tsx";
import type { Repo } from "../repos/store.ts";
import { fittingComments } from "../threads/fitting-comments.ts";
import { reactionsTo } from "../threads/reactions.ts";
import { type CountedChange, listStateChanges } from "../threads/state.ts";
import type { PullContext } from "./context.ts";
import type { PullTables } from "./tables.ts";

export type StateChange = CountedChange<"pull">;

export async function discussionOf(
  context: Pick<PullContext, "db" | "identity">,
  repo: Repo,
  pull: PullInfo,
): Promise<Pick<PullDetails, "comments" | "reviews" | "reactions">> {
  const { db } = context;
  const team = await loadTeam(db, repo);
  const authorDid = pull.author.did;
  const rows = await fittingComments(
    db
      .selectFrom("pullComments")
      .selectAll()
      .where("pull", "=", pull.uri)
      .where(notHidden("did"))
      .orderBy("createdAt", "desc"),
  );
  const comments = await Promise.all(rows.reverse().map((row) => commentOf(context, pull, row)));
  const firsts = new Map(
    comments.filter(({ replyTo }) => !replyTo).map((each) => [each.uri, each]),
  );
  for (const reply of comments.filter(({ replyTo }) => replyTo)) {
    const first = firsts.get(reply.replyTo ?? "");
    const mayResolve =
      first &&
      team.allows(reply.author.did, "comment.resolve", {
        authorDid,
        commenterDid: first.author.did,
      });
    // A reply outlives the comment that it answered.
    if (!first) reply.replyTo = undefined;
    if (!mayResolve) reply.resolves = undefined;
    else if (reply.resolves !== undefined) first.isResolved = reply.resolves;
  }
  const notes = new Map(rows.map(({ uri, note }) => [uri, note]));
  const formerTarget = (uri: string): string | undefined => {
    const { target } = JSON.parse(notes.get(uri) || "{}") as Partial<Note>;
    return target === pull.target.branch ? undefined : target;
  };
  const reviews = comments.flatMap(({ uri, author, verdict, round }) =>
    verdict
      ? [
          {
            author,
            verdict,
            round,
            target: formerTarget(uri),
            isMaintainer: team.allows(author.did, "pull.approve", { authorDid }),
          },
        ]
      : [],
  );
  return {
    comments,
    reviews: [...new Map(reviews.map((review) => [review.author.did, review])).values()],
    reactions: await reactionsTo(db, [pull.uri, ...rows.map(({ uri }) => uri)]),
  };
}

async function commentOf(
  context: Pick<PullContext, "identity">,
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
    verdict:
      noted && can({ did, role: undefined }, "pull.review", { authorDid: author.did })
        ? note?.verdict
        : undefined,
  };
}

/** The changes of state that count, oldest first. */
export function stateChangesOf(
  context: Pick<PullContext, "db" | "identity">,
  repo: Repo,
  { uri, author }: PullInfo,
): Promise<StateChange[]> {
  return listStateChanges(context, repo, "pull", { uri, authorDid: author.did });
}
