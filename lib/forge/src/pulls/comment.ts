// Line comments, replies and reviews are plain comments with a `note`, so Tangled shows them too.
import type { Defs, Records } from "@skein/lexicons/types";
import { lexicons } from "@skein/lexicons/validate";
import { UserError } from "@skein/runtime/errors";
import { cursorAt, tidOfCursor } from "@skein/runtime/events/frame";
import { can } from "../access/policy.ts";
import { createComment, updateComment } from "../threads/comments.ts";
import type { Session } from "@skein/atproto/session";
import { type CommentInfo, type PullInfo, roundOf } from "./views.ts";

export const PULL_COMMENT = "sh.tangled.repo.pull.comment";

export type Note = Defs["dev.skein.pull.defs#note"];

/** A comment or review that someone wants to add to a pull request. */
export interface NewComment extends Pick<Note, "line" | "verdict" | "resolves"> {
  body: string;
  /** The default is the latest. */
  round?: number;
  /** Any comment of the thread. */
  replyTo?: Pick<CommentInfo, "uri" | "replyTo" | "round" | "author">;
  mentions?: string[];
  /** It answers a request for a review, though it gives no verdict. */
  isReview?: boolean;
}

/** Comments, replies, resolves a thread, or reviews. Returns the record's URI. */
export async function commentOnPull(
  session: Session,
  pull: PullInfo,
  comment: NewComment,
): Promise<string> {
  const review = comment.isReview ? tidOfCursor(cursorAt(Date.now())) : undefined;
  return createComment(session, pull.uri, composeComment(session.did, pull, comment, review));
}

/** Checks a comment, and returns its record's fields. `review` names the review that it is part of. */
export function composeComment(
  did: string,
  pull: PullInfo,
  comment: NewComment,
  review?: string,
): { body: string; mentions?: string[]; note: Note } {
  const { body, line, verdict, resolves, replyTo, mentions } = comment;
  if (!body.trim() && !verdict && resolves === undefined)
    throw new UserError("The comment is empty.");
  const reviewer = { did, role: undefined };
  if (verdict && !can(reviewer, "pull.review", { authorDid: pull.author.did }))
    throw new UserError("You cannot review your own pull.");
  if (resolves !== undefined && !replyTo) throw new UserError("Name the comment to resolve.");
  const {
    number: round,
    patch,
    sha,
    target = pull.target.branch,
  } = roundOf(pull, replyTo?.round ?? comment.round);
  const lead = `${leadOf(comment, round)}\n\n`.trimStart();
  const thread = replyTo?.replyTo ?? replyTo?.uri;
  const note: Note = {
    round,
    patch,
    lead,
    line,
    verdict,
    resolves,
    replyTo: thread,
    review,
    ...(verdict && { target, sha }),
  };
  if (!readNote({ note }))
    throw new UserError("A line comment needs a file and a line number from 1.");
  return { body: lead + body, mentions, note };
}

export function editComment(
  session: Session,
  rkey: string,
  { body, mentions }: Pick<NewComment, "body" | "mentions">,
): Promise<void> {
  return updateComment(session, PULL_COMMENT, rkey, (record) => ({
    mentions,
    body: (readNote(record)?.lead ?? "") + body,
  }));
}

/** `body` is only what its author typed. */
export function readComment(record: Records[typeof PULL_COMMENT]): { body: string; note?: Note } {
  const note = readNote(record);
  const lead = note?.lead ?? "";
  return { note, body: record.body.slice(record.body.startsWith(lead) ? lead.length : 0) };
}

function readNote(record: object): Note | undefined {
  const note = "note" in record ? record.note : undefined;
  if (!note || typeof note !== "object") return undefined;
  const plain: unknown = JSON.parse(JSON.stringify(note));
  return lexicons.validate("dev.skein.pull.defs#note", plain).success ? (plain as Note) : undefined;
}

function leadOf({ verdict, line, replyTo, resolves }: NewComment, round: number): string {
  if (verdict)
    return verdict === "approve"
      ? `**Approves round ${round}.**`
      : `**Requests changes to round ${round}.**`;
  if (line) return `**On \`${line.path}\`, ${line.side} line ${line.number} of round ${round}:**`;
  if (!replyTo) return "";
  const act = resolves === undefined ? "Replies to" : resolves ? "Resolves" : "Reopens";
  return `**${act} a comment by ${replyTo.author.name}.**`;
}
