import { applySuggestion, suggestedLine } from "@skein/forge/pulls/apply-suggestion";
import { commentOnPull, composeComment, type NewComment } from "@skein/forge/pulls/comment";
import { setPullState } from "@skein/forge/pulls/merge";
import { newKey, sendReview } from "@skein/forge/pulls/review";
import { readSuggestion } from "@skein/forge/pulls/suggestion";
import { roundOf } from "@skein/forge/pulls/views";
import { checkedBody } from "@skein/forge/threads/posts";
import { putRow, selectRows } from "@skein/runtime/database/rows";
import { describeError, UserError } from "@skein/runtime/errors";
import { type RequestHandler, Router } from "express";
import { withQuery } from "../hrefs.ts";
import { timeOfKey } from "../threads/numbers.ts";
import { postAnchor } from "../threads/post.tsx";
import { type Done, refererPath } from "../web/actions.ts";
import { parseLine } from "./actions.ts";
import type { PullContext } from "./context.ts";
import { detailsOf } from "./details.ts";
import { ONE_PULL, type OnPull, pullAction, type PullParams } from "./on-pull.ts";
import {
  addPending,
  editPending,
  inTurn,
  listPending,
  type PendingComment,
  removePending,
} from "./pending.ts";
import type { Reviewer } from "./review-tables.ts";
import { digestOf, setViewed } from "./viewed.tsx";

/** Keys put verdicts in order, so that of a failed try is not used again for long. */
const RETRY_WITHIN_MS = 10 * 60_000;

type OnReview = OnPull & { reviewer: Reviewer };

export function reviewActions(context: PullContext): Router {
  const onReview = (
    handle: (context: PullContext, call: OnReview) => Promise<Done | void>,
  ): RequestHandler<PullParams> =>
    pullAction(context, (_, call) => {
      const reviewer = { did: call.viewer.did, pull: call.pull.uri };
      return inTurn(context, reviewer, () => handle(context, { ...call, reviewer }));
    });
  return Router()
    .post(`${ONE_PULL}/pending`, onReview(commentOnLine))
    .post(`${ONE_PULL}/pending/:rkey/edit`, onReview(edit))
    .post(
      `${ONE_PULL}/pending/:rkey/discard`,
      onReview((_, { reviewer, params }) => removePending(context, reviewer, params.rkey)),
    )
    .post(`${ONE_PULL}/review`, onReview(review))
    .post(`${ONE_PULL}/suggestion`, onReview(apply))
    .post(`${ONE_PULL}/viewed`, onReview(setViewed));
}

/** Keeps a comment for the review, or posts it at once, by the button that was pressed. */
async function commentOnLine(context: PullContext, call: OnReview): Promise<Done> {
  const { reviewer, pull, text, exact } = call;
  const line = parseLine(text("line"));
  if (!line) throw new UserError("A line comment needs a file and a line number from 1.");
  const { number: round } = roundOf(pull, Number(text("round")));
  const { body, mentions } = await checkedBody(context.identity, exact("body"));
  if (text("now")) {
    const uri = await sendOnce(context, call, [], { body, mentions, round, line });
    return { to: `${roundHref(context, call, round)}#${uri ? postAnchor(uri) : "reply"}` };
  }
  // What could never be sent is refused now.
  composeComment(reviewer.did, pull, { body, round, line });
  const key = await addPending(context, reviewer, { body, round, line });
  return { to: `${roundHref(context, call, round)}#pending-${key}` };
}

async function edit(context: PullContext, call: OnReview): Promise<Done> {
  const { reviewer, params, exact, request } = call;
  const { body } = await checkedBody(context.identity, exact("body"));
  await editPending(context, reviewer, params.rkey, body);
  return { to: `${refererPath(context.config, request)}#pending-${params.rkey}` };
}

/** Sends the pending comments with a comment or a verdict, and closes or reopens. */
async function review(context: PullContext, call: OnReview): Promise<Done> {
  const { reviewer, session, pull, text, exact, can } = call;
  const verdict = (["approve", "requestChanges"] as const).find((each) => each === text("verdict"));
  const state = (["open", "closed"] as const).find((each) => each === text("state"));
  if (state && !can("thread.setState"))
    throw new UserError("Only the author, the owner or a collaborator can do that.");
  const { number: round } = roundOf(pull, Number(text("round")));
  if (verdict && pull.state !== "open") throw new UserError(`This pull is ${pull.state}.`);
  const shown = new Set(text("pending").split(" "));
  const pending = (await listPending(context, reviewer)).filter(({ key }) => shown.has(key));
  const words = await checkedBody(context.identity, exact("body"));
  const summary = verdict || text("body") ? { ...words, round, verdict } : undefined;
  const isEmpty = !summary && pending.length === 0;
  if (isEmpty && !state && !text("pending")) throw new UserError("The comment is empty.");

  const uri = isEmpty ? undefined : await sendOnce(context, call, pending, summary);
  if (state) await setPullState(session, pull, state);
  const { number: latest } = roundOf(pull);
  const outdated =
    verdict && round !== latest
      ? `Your review is of round ${round}. The pull is now at round ${latest}.`
      : undefined;
  return {
    to: `${roundHref(context, call, round)}#${summary && uri ? postAnchor(uri) : "reply"}`,
    notice: uri || state ? outdated : "Nothing was left to send.",
  };
}

/** Returns the URI of the last comment, or nothing if the same form has been sent already. */
async function sendOnce(
  context: PullContext,
  { reviewer, session, pull, text }: OnReview,
  pending: PendingComment[],
  summary: NewComment | undefined,
): Promise<string | undefined> {
  const { db, identity } = context;
  const form = digestOf(text("form"));
  const digest = digestOf({ ...summary, mentions: undefined });
  const [last] = await selectRows(db, "reviewSends", reviewer);
  const same = last?.digest === digest ? last : undefined;
  // Another tab may have sent the pending comments that this one still shows.
  const isResent = same?.form === form || text("pending") !== "";
  if (same?.isDone && isResent && pending.length === 0) return undefined;
  // A PDS that did not answer may have the record all the same.
  const isRetry =
    same && !same.isDone && Date.now() - Date.parse(timeOfKey(same.rkey)) < RETRY_WITHIN_MS;
  const rkey = isRetry ? same.rkey : newKey();
  const note = (isDone: number): Promise<void> =>
    putRow(db, "reviewSends", ["did", "pull"], { ...reviewer, form, digest, rkey, isDone });

  await note(0);
  const comments = [];
  for (const each of pending)
    comments.push({ ...each, ...(await checkedBody(identity, each.body)) });
  const whole = {
    key: pending[0]?.review ?? rkey,
    comments,
    summary: summary && { ...summary, key: rkey },
  };
  let sent = 0;
  const uris = await sendReview(session, pull, whole, (key) => {
    sent += 1;
    return removePending(context, reviewer, key);
  }).catch((error: unknown) => {
    if (sent === 0) throw error;
    throw new UserError(
      `${sent} of ${pending.length} line comments went out. Send the review again for the rest. Your PDS failed: ${describeError(error)}`,
    );
  });
  await note(1);
  return uris.at(-1);
}

async function apply(context: PullContext, call: OnReview): Promise<Done> {
  const { session, repo, view, href, text } = call;
  const details = await detailsOf(context, repo, view);
  const comment = details.comments.find(({ uri }) => uri === text("comment"));
  if (!comment) throw new UserError("That comment has been deleted.");
  const lines = readSuggestion(comment.body)?.lines;
  if (digestOf(suggestedLine(details, comment), lines) !== text("digest"))
    throw new UserError("The suggestion has been edited since you loaded it. Read it again.");
  await applySuggestion(session, details, comment);

  const notice = `The suggestion is applied, in round ${details.pull.rounds.length}.`;
  const reply = { body: "", resolves: true, replyTo: comment };
  return commentOnPull(session, details.pull, reply).then(
    () => ({ to: href, notice }),
    (error: unknown) => ({
      to: href,
      notice: `${notice} Its thread is still open: ${describeError(error)}`,
    }),
  );
}

/** The round's page, in the layout and with the context that the form's own page had. */
function roundHref(
  { config }: PullContext,
  { pull, href, request }: OnPull,
  round: number,
): string {
  const { searchParams } = new URL(refererPath(config, request), config.publicUrl);
  const [diff, more] = ["diff", "more"].map((name) => searchParams.get(name) ?? undefined);
  return withQuery(round === roundOf(pull).number ? href : `${href}/round/${round}`, {
    diff,
    more,
  });
}
