// Opening a pull request, and adding rounds to it.
import { describeSeries } from "@skein/git/patch-text";
import { UserError } from "@skein/runtime/errors";
import type { Session } from "@skein/atproto/session";
import { checkedPatch, uploadPatch } from "./patch.ts";
import { describeCommit, readSeries } from "./series.ts";
import { submitStack } from "./stack.ts";
import { type Branch, type PullDetails, roundOf } from "./views.ts";
import { addRound, createPull, type NewRound } from "./write.ts";

/** What someone gives to open a pull request. */
export interface NewPull {
  target: Branch;
  /** A patch, a branch of the target's repository, or a branch of one's own fork. */
  source: Buffer | Branch;
  /** The defaults come from the first commit, or the cover letter. */
  title?: string;
  body?: string;
  mentions?: string[];
  /** One pull for each commit, each with that commit's message. */
  asStack?: boolean;
}

/** Returns the new records' URIs, from the bottom of a stack up. */
export async function openPull(session: Session, request: NewPull): Promise<string[]> {
  const { target, source, mentions } = request;
  const isPatch = Buffer.isBuffer(source);
  if (request.asStack) {
    if (isPatch) throw new UserError("A stack is made from a branch, not from a patch.");
    return submitStack(session, { target, source, stack: [] });
  }
  const { patch, described, ...ends } = await prepare(session, source, target);
  const title = request.title?.trim() || described?.title;
  if (!title) throw new UserError("A plain diff has no subject, so it needs a title.");
  const body = request.body?.trim() || (request.title?.trim() ? "" : (described?.body ?? ""));
  const round = { ...ends, patchBlob: await uploadPatch(session, patch) };
  const fields = { title, body, mentions, target, source: isPatch ? undefined : source };
  return [await createPull(session, fields, round)];
}

/** Adds a round from the branch, or from `patch`. Returns the URIs of the pulls that changed. */
export async function resubmitPull(
  session: Session,
  { pull, stack }: Pick<PullDetails, "pull" | "stack">,
  patch?: Buffer,
): Promise<string[]> {
  const { source, target } = pull;
  if (pull.author.did !== session.did) throw new UserError("Only its author can resubmit a pull.");
  if (pull.state !== "open") throw new UserError(`Pull ${pull.number} is ${pull.state}.`);
  if (source && patch)
    throw new UserError(`This pull follows ${source.branch}: push to it, then resubmit.`);
  if (source && pull.changeId) return submitStack(session, { target, source, stack });
  const from = source ?? patch;
  if (!from) throw new UserError("This pull has no branch, so it needs a new patch.");
  const { patch: bytes, sha, base } = await prepare(session, from, target);
  const patchBlob = await uploadPatch(session, bytes);
  if (patchBlob.ref.$link === roundOf(pull).patch)
    throw new UserError(`Nothing has changed since round ${roundOf(pull).number}.`);
  await addRound(session, pull.uri, { patchBlob, sha, base });
  return [pull.uri];
}

async function prepare(
  session: Session,
  source: Buffer | Branch,
  target: Branch,
): Promise<
  Omit<NewRound, "patchBlob"> & { patch: Buffer; described?: { title: string; body: string } }
> {
  if (Buffer.isBuffer(source)) {
    const patch = checkedPatch(source);
    return { patch, described: describeSeries(patch.toString("latin1")) };
  }
  const { base, head: sha, commits } = await readSeries(session, source, target);
  const patch = Buffer.concat(commits.map(({ mail }) => mail));
  return { patch, sha, base, described: describeCommit(commits[0]?.message ?? "") };
}
