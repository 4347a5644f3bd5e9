import { isUtf8 } from "node:buffer";
import type { Session } from "@skein/atproto/session";
import { hasTag } from "@skein/atproto/xrpc/error";
import { matchItems, splitLines, writeDiff } from "@skein/git/line-diff";
import { describeError, UserError } from "@skein/runtime/errors";
import { readBody } from "@skein/runtime/outbound/body";
import { can } from "../access/policy.ts";
import { resubmitPull } from "./open.ts";
import { checkedPatch, uploadNextPatch } from "./patch.ts";
import { MAX_ROUNDS } from "./record.ts";
import { readBranchTip } from "./series.ts";
import { placeSuggestion, readSuggestion } from "./suggestion.ts";
import {
  type Branch,
  type CommentInfo,
  type PullDetails,
  type PullInfo,
  roundOf,
  wireName,
} from "./views.ts";
import { addRound } from "./write.ts";

export const MAX_SUGGESTED_FILE_BYTES = 1024 * 1024;
const DIFF_TIMEOUT_MS = 500;

type Details = Pick<PullDetails, "pull" | "stack" | "builds" | "comments">;

/** What a comment asks for, and the file as its reviewer saw it. */
interface Request {
  path: string;
  number: number;
  lines: string[];
  reviewed: string;
  reviewer: CommentInfo["author"];
}

/** Returns the line and the round that a comment's thread is about, if it can hold suggestions. */
export function suggestedLine(
  { comments }: Pick<PullDetails, "comments">,
  comment: Pick<CommentInfo, "line" | "round" | "replyTo">,
): { path: string; number: number; round: number } | undefined {
  const first = comment.replyTo ? comments.find(({ uri }) => uri === comment.replyTo) : comment;
  return first?.line?.side === "new" ? { ...first.line, round: first.round } : undefined;
}

/** Says why no suggestion can be applied to a pull, if that is so. */
export function suggestionFault(pull: PullInfo): string | undefined {
  if (pull.state !== "open") return `Pull !${pull.number} is ${pull.state}.`;
  if (pull.changeId) return "In a stack, amend the change by hand, and resubmit.";
  if (pull.rounds.length >= MAX_ROUNDS) return `A pull has at most ${MAX_ROUNDS} rounds.`;
  return undefined;
}

/**
 * Commits a comment's suggestion to the pull's branch, or adds it to its patch, and makes a round.
 * If only the commit was made, calling it again makes the round.
 */
export async function applySuggestion(
  session: Session,
  details: Details,
  comment: CommentInfo,
): Promise<void> {
  const { pull } = details;
  if (!can({ did: session.did, role: undefined }, "pull.resubmit", { authorDid: pull.author.did }))
    throw new UserError("Only its author can apply a suggestion to a pull.");
  const fault = suggestionFault(pull);
  if (fault) throw new UserError(fault);
  const line = suggestedLine(details, comment);
  const lines = readSuggestion(comment.body)?.lines;
  if (!line || !lines) throw new UserError("That comment suggests no change.");

  // Without commits, a round is shown mail by mail, and a line's number is not that in its last file.
  const { head } = keptOf(details, line.round) ?? {};
  if (!head) throw noCommits(line.round);
  const reviewed = await readText(session, pull.target, head, line.path);
  const request = { ...line, lines, reviewed, reviewer: comment.author };
  if (pull.source) return commitToBranch(session, details, pull.source, request);
  return addToPatch(session, details, request);
}

async function commitToBranch(
  session: Session,
  details: Details,
  source: Branch,
  request: Request,
): Promise<void> {
  const tip = await readBranchTip(session, source);
  if (!tip) throw new UserError(`The branch ${source.branch} is gone.`);
  const change = await changeAt(session, source, tip, request);
  if (!change && tip === roundOf(details.pull).sha) throw appliedAlready();
  if (change) {
    const { subject, trailer } = messageOf(session, request);
    // The diff replaces the whole file, so the knot refuses it if a push has changed that meanwhile.
    await session
      .service("knot", source.knotUrl)
      .procedure("sh.tangled.repo.merge", {
        ...wireName(source),
        branch: source.branch,
        patch: writeDiff(request.path, ...change),
        authorName: session.handle,
        authorEmail: session.did,
        commitMessage: subject,
        commitBody: trailer,
      })
      .catch((error: unknown) => {
        if (!hasTag(error, "MergeConflict")) throw error;
        throw new UserError(`${request.path} was pushed to a moment ago. Try again.`);
      });
  }
  await resubmitPull(session, details).catch((error: unknown) => {
    throw new UserError(
      `${source.branch} has the suggestion, but no round was made. Apply it again, or resubmit. ${describeError(error)}`,
    );
  });
}

/** The round is the last one's commits as mails, and one more. */
async function addToPatch(session: Session, details: Details, request: Request): Promise<void> {
  const { pull } = details;
  const { number, sha } = roundOf(pull);
  if (sha) throw new UserError("The pull's source is gone.");
  const { base, head } = keptOf(details, number) ?? {};
  if (!base || !head) throw noCommits(number);
  const change = await changeAt(session, pull.target, head, request);
  if (!change) throw appliedAlready();
  const { patches } = await session
    .anonymous("knot", pull.target.knotUrl)
    .query("dev.skein.repo.getSeries", { repo: pathOf(pull.target), base, head });
  const { subject, trailer } = messageOf(session, request);
  const mail = [
    `From ${"0".repeat(head.length)} Mon Sep 17 00:00:00 2001`,
    `From: "${session.handle}" <${session.did}>`,
    `Date: ${new Date().toUTCString()}`,
    `Subject: [PATCH] ${subject}`,
    "",
    trailer,
    "---",
    "",
    writeDiff(request.path, ...change, matchItems(...change, DIFF_TIMEOUT_MS)),
  ].join("\n");
  const mails = [...patches.map((each) => Buffer.from(each.mail, "base64")), Buffer.from(mail)];
  const { patchBlob } = await uploadNextPatch(session, pull, checkedPatch(Buffer.concat(mails)));
  await addRound(session, pull.uri, { patchBlob, base });
}

/** Returns the file's lines before and after the suggestion, or nothing if `commit` has it already. */
async function changeAt(
  session: Session,
  repo: Branch,
  commit: string,
  { path, number, lines, reviewed }: Request,
): Promise<[string[], string[]] | undefined> {
  const current = await readText(session, repo, commit, path);
  const placed = placeSuggestion(reviewed, current, number, lines);
  if (placed === "applied") return undefined;
  if (placed === "changed")
    throw new UserError(
      `Line ${number} of ${path} has changed since this was suggested, or a line beside it has. Make the change by hand.`,
    );
  return [splitLines(current), splitLines(placed.text)];
}

async function readText(
  session: Session,
  repo: Branch,
  ref: string,
  path: string,
): Promise<string> {
  const response = await session
    .anonymous("knot", repo.knotUrl)
    .download("sh.tangled.repo.blob", { repo: pathOf(repo), ref, path, raw: true })
    .catch((error: unknown) => {
      if (!hasTag(error, "FileNotFound") && !hasTag(error, "PathNotFound")) throw error;
      throw new UserError(`${path} has been moved or deleted. Make the change by hand.`);
    });
  const unfit = new UserError(
    `A suggestion needs a UTF-8 file of at most ${MAX_SUGGESTED_FILE_BYTES / 2 ** 20} MiB. Change ${path} by hand.`,
  );
  if (Number(response.headers.get("content-length")) > MAX_SUGGESTED_FILE_BYTES) {
    await response.body?.cancel();
    throw unfit;
  }
  const bytes = await readBody(response, MAX_SUGGESTED_FILE_BYTES).catch(() => {
    throw new UserError(`The knot did not give all of ${path}.`);
  });
  if (!isUtf8(bytes)) throw unfit;
  return bytes.toString();
}

function messageOf(session: Session, { reviewer }: Request): { subject: string; trailer: string } {
  const isOwn = reviewer.did === session.did;
  return {
    subject: `Apply a suggestion by ${reviewer.name}`,
    trailer: isOwn ? "" : `Co-authored-by: ${reviewer.name} <${reviewer.did}>`,
  };
}

function keptOf({ builds }: Details, round: number): Details["builds"][number]["kept"] | undefined {
  return builds.find((each) => each.round === round)?.kept;
}

function pathOf(repo: Branch): string {
  const { did, name } = wireName(repo);
  return `${did}/${name}`;
}

function noCommits(round: number): UserError {
  return new UserError(`The knot gave no commits of round ${round} to apply the suggestion to.`);
}

function appliedAlready(): UserError {
  return new UserError("The pull has this change already.");
}
