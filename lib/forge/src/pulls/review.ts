// A review is several plain comments whose notes name the same review, so that they are news once.
import { randomInt } from "node:crypto";
import type { Session } from "@skein/atproto/session";
import { UserError } from "@skein/runtime/errors";
import { cursorAt, tidOfCursor } from "@skein/runtime/events/frame";
import { createComment } from "../threads/comments.ts";
import { composeComment, type NewComment } from "./comment.ts";
import type { PullInfo } from "./views.ts";

export const MAX_REVIEW_COMMENTS = 100;

/** A comment with the key that its record will have. */
export type KeyedComment = NewComment & { key: string };

/** What a reviewer sends at once. Sent again with the same keys, it posts only what is missing. */
export interface Review {
  /** Names the review in each of its comments. */
  key: string;
  comments: KeyedComment[];
  /** The verdict and the closing words. Of two verdicts, the one with the later key counts. */
  summary?: KeyedComment;
}

let lastCursor = 0n;

/** Returns a record key that is later than the last. */
export function newKey(): string {
  const now = cursorAt(Date.now()) + BigInt(randomInt(1000)) * 1000n;
  lastCursor = now > lastCursor ? now : lastCursor + 1000n;
  return tidOfCursor(lastCursor);
}

/**
 * Posts the comments and then the summary, so that no verdict stands without its reasons. Nothing is
 * posted if one of them is refused. `onSent` hears of each that the PDS has. Returns their URIs.
 */
export async function sendReview(
  session: Session,
  pull: PullInfo,
  { key: review, comments, summary }: Review,
  onSent?: (key: string) => Promise<void>,
): Promise<string[]> {
  if (comments.length > MAX_REVIEW_COMMENTS)
    throw new UserError(`A review has at most ${MAX_REVIEW_COMMENTS} line comments.`);
  const all = [...comments, ...(summary ? [summary] : [])].map((comment) => ({
    key: comment.key,
    fields: composeComment(session.did, pull, comment, comments.length > 0 ? review : undefined),
  }));
  if (all.length === 0) throw new UserError("The comment is empty.");
  const uris: string[] = [];
  for (const { key, fields } of all) {
    uris.push(await createComment(session, pull.uri, fields, key));
    await onSent?.(key);
  }
  return uris;
}
