// The line comments that a reviewer has written and not yet sent.
import type { Note } from "@skein/forge/pulls/comment";
import { MAX_REVIEW_COMMENTS, newKey } from "@skein/forge/pulls/review";
import { deleteRows, putRow, selectRows } from "@skein/runtime/database/rows";
import { UserError } from "@skein/runtime/errors";
import type { PullContext } from "./context.ts";
import type { Reviewer } from "./review-tables.ts";

const MAX_PENDING_CHARS = 2 ** 20;

type Context = Pick<PullContext, "db">;

/** A line comment that only its author can see. */
export interface PendingComment {
  key: string;
  /** The key of the review that it will be part of. */
  review: string;
  round: number;
  line: NonNullable<Note["line"]>;
  body: string;
}

/** Takes turns with whatever else changes or sends this reviewer's comments. */
export function inTurn<Result>(
  { peers }: Pick<PullContext, "peers">,
  { did, pull }: Reviewer,
  work: () => Promise<Result>,
): Promise<Result> {
  return peers.exclusively(`review ${did} ${pull}`, work);
}

/** Returns them oldest first. */
export async function listPending({ db }: Context, reviewer: Reviewer): Promise<PendingComment[]> {
  const rows = await selectRows(db, "pendingComments", reviewer);
  return rows
    .map(({ rkey: key, review, round, line, body }) => ({
      key,
      review,
      round,
      body,
      line: JSON.parse(line) as PendingComment["line"],
    }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** Returns its key. The same words on the same line are kept once. */
export async function addPending(
  context: Context,
  reviewer: Reviewer,
  comment: Omit<PendingComment, "key" | "review">,
): Promise<string> {
  const all = await listPending(context, reviewer);
  const textOf = ({ round, line, body }: typeof comment): string =>
    JSON.stringify([round, line.path, line.side, line.number, body]);
  const twin = all.find((each) => textOf(each) === textOf(comment));
  if (twin) return twin.key;
  const key = newKey();
  await save(context, reviewer, all, { ...comment, key, review: all[0]?.review ?? key });
  return key;
}

export async function editPending(
  context: Context,
  reviewer: Reviewer,
  key: string,
  body: string,
): Promise<void> {
  const all = await listPending(context, reviewer);
  const old = all.find((each) => each.key === key);
  if (!old) throw new UserError("That comment has been sent or discarded.");
  const others = all.filter((each) => each !== old);
  await save(context, reviewer, others, { ...old, body });
}

export function removePending({ db }: Context, reviewer: Reviewer, key: string): Promise<void> {
  return deleteRows(db, "pendingComments", { ...reviewer, rkey: key });
}

async function save(
  { db }: Context,
  reviewer: Reviewer,
  others: PendingComment[],
  { key, line, ...comment }: PendingComment,
): Promise<void> {
  if (!comment.body.trim()) throw new UserError("The comment is empty.");
  const chars = others.reduce((sum, { body }) => sum + body.length, comment.body.length);
  if (others.length >= MAX_REVIEW_COMMENTS || chars > MAX_PENDING_CHARS)
    throw new UserError(
      `A review has at most ${MAX_REVIEW_COMMENTS} line comments, and 1 Mi characters. Send this one, and begin another.`,
    );
  const row = { ...reviewer, ...comment, rkey: key, line: JSON.stringify(line) };
  await putRow(db, "pendingComments", ["did", "pull", "rkey"], row);
}
