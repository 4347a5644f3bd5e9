// Opening a pull request, and adding rounds to it.
import { describeSeries } from "@skein/git/patch-text";
import { UserError } from "@skein/runtime/errors";
import type { Session } from "@skein/atproto/session";
import { checkedPatch, uploadNextPatch, uploadPatch } from "./patch.ts";
import { describeCommit, readBranchTip, readSeries } from "./series.ts";
import { submitStack } from "./stack.ts";
import { type Branch, isRoundOf, type PullDetails, type PullInfo, roundOf } from "./views.ts";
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
  /** Opens a pull for each commit, with its message. A title or a text that is given goes to the first. */
  asStack?: boolean;
  draft?: boolean;
}

/** Returns the new records' URIs, from the bottom of a stack up. */
export async function openPull(session: Session, request: NewPull): Promise<string[]> {
  const { target, source, mentions } = request;
  const draft = request.draft || undefined;
  const isPatch = Buffer.isBuffer(source);
  if (request.asStack) {
    if (isPatch) throw new UserError("A stack is made from a branch, not from a patch.");
    const typed = { title: request.title?.trim(), body: request.body?.trim(), mentions };
    return submitStack(session, { target, source, stack: [], typed, draft });
  }
  const { patch, described, ...ends } = await prepare(session, source, target);
  const title = request.title?.trim() || described?.title;
  if (!title) throw new UserError("A plain diff has no subject, so it needs a title.");
  const body = request.body?.trim() || (request.title?.trim() ? "" : (described?.body ?? ""));
  const round = { ...ends, patchBlob: await uploadPatch(session, patch) };
  const fields = { title, body, mentions, draft, target, source: isPatch ? undefined : source };
  return [await createPull(session, fields, round)];
}

/** Adds a round from the branch, or from `patch`. Returns the URIs of the pulls that changed. */
export async function resubmitPull(
  session: Session,
  { pull, stack, builds }: Pick<PullDetails, "pull" | "stack"> & Partial<PullDetails>,
  patch?: Buffer,
): Promise<string[]> {
  const { source, target } = pull;
  if (pull.author.did !== session.did) throw new UserError("Only its author can resubmit a pull.");
  if (pull.state !== "open") throw new UserError(`Pull !${pull.number} is ${pull.state}.`);
  if (source && patch)
    throw new UserError(`This pull follows ${source.branch}: push to it, then resubmit.`);
  if (source && pull.changeId) return submitStack(session, { target, source, stack });
  const from = source ?? patch;
  if (!from) throw new UserError("This pull has no branch, so it needs a new patch.");
  const { patch: bytes, sha, base } = await prepare(session, from, target);
  const { patchBlob, isAsLast } = await uploadNextPatch(session, pull, bytes);
  // The source may now give the commits that the knot had to rebuild.
  if (isAsLast && isRoundOf(pull, sha, target) && !builds?.at(-1)?.kept.isRebuilt)
    throw new UserError(`Nothing has changed since round ${roundOf(pull).number}.`);
  await addRound(session, pull.uri, { patchBlob, sha, base }, {}, target.branch);
  return [pull.uri];
}

/**
 * Offers a pull, with its whole stack, to another branch. That makes a round, which needs its own
 * CI and approval. Returns the URIs of the pulls that changed.
 */
export async function retargetPull(
  session: Session,
  { pull, stack }: Pick<PullDetails, "pull" | "stack">,
  branch: string,
  readPatch: (pull: PullInfo) => Promise<Buffer>,
): Promise<string[]> {
  const { source } = pull;
  if (pull.author.did !== session.did) throw new UserError("Only its author can edit a pull.");
  if (pull.state !== "open") throw new UserError(`Pull !${pull.number} is ${pull.state}.`);
  if (branch === pull.target.branch) return [];
  const target = { ...pull.target, branch };
  if (!(await readBranchTip(session, target)))
    throw new UserError(`${target.name} has no branch "${branch}".`);
  if (source && pull.changeId) return submitStack(session, { target, source, stack });
  const { patch, sha, base } = source
    ? await prepare(session, source, target)
    : { patch: await readPatch(pull), sha: roundOf(pull).sha, base: undefined };
  const { patchBlob } = await uploadNextPatch(session, pull, patch);
  await addRound(session, pull.uri, { patchBlob, sha, base }, {}, branch);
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
