import { UserError } from "@skein/runtime/errors";
import type { Session } from "@skein/atproto/session";
import { uploadNextPatch } from "./patch.ts";
import { MAX_STACK, type Pull } from "./record.ts";
import { describeCommit, readSeries, type Series } from "./series.ts";
import { type Branch, isRoundOf, type PullInfo, roundOf } from "./views.ts";
import { addRound, createPull, writeDropped, writeStatus } from "./write.ts";

/** A branch that is to be offered as a stack, and the pulls that its changes already have. */
export interface StackSubmission {
  source: Branch;
  target: Branch;
  stack: PullInfo[];
  /** What the author typed for the first pull, in place of its commit's message. */
  typed?: Partial<Pick<Pull, "title" | "body" | "mentions">>;
  draft?: boolean;
}

/**
 * Makes the pulls of `stack` match the branch, by change id: a new change is opened, a changed or
 * moved one gets a round, and a dropped one is closed. Returns the URIs of those that changed.
 */
export async function submitStack(
  session: Session,
  { source, target, stack, typed, draft = stack.at(-1)?.isDraft }: StackSubmission,
): Promise<string[]> {
  const { base, commits } = await readSeries(session, source, target);
  checkChanges(commits);
  const changed: string[] = [];
  let under: { uri: string; patch: string } | undefined;
  for (const { changeId, commit: sha, mail, message } of commits) {
    const known = stack.find((pull) => pull.changeId === changeId);
    if (
      known &&
      (known.state === "merged" || (!known.isDropped && isRoundOf(known, sha, target)))
    ) {
      under = { uri: known.uri, patch: roundOf(known).patch };
      continue;
    }
    const { patchBlob } = await uploadNextPatch(session, known ?? { rounds: [] }, mail);
    const round = { patchBlob, sha, base, after: under?.patch };
    const fields = { ...describeCommit(message), changeId, dependentOn: under?.uri };
    // A pull that someone closed gets its round too, for those above it to stand on, and stays closed.
    if (known) await addRound(session, known.uri, round, fields, target.branch);
    if (known?.isDropped) await writeStatus(session, known.uri, "open");
    const own = !under &&
      (typed?.title || typed?.body) && {
        title: typed.title || fields.title,
        body: typed.body || fields.body,
        mentions: typed.mentions,
        ownText: true,
      };
    const uri =
      known?.uri ??
      (await createPull(session, { ...fields, ...own, draft, source, target }, round));
    under = { uri, patch: patchBlob.ref.$link };
    changed.push(uri);
  }
  for (const { uri, state, changeId } of stack) {
    if (state !== "open" || commits.some((each) => each.changeId === changeId)) continue;
    await writeDropped(session, uri);
    changed.push(uri);
  }
  if (changed.length === 0) throw new UserError(`Nothing has changed in ${source.branch}.`);
  return changed;
}

function checkChanges(commits: Series["commits"]): void {
  if (commits.length > MAX_STACK) throw new UserError(`A stack has at most ${MAX_STACK} changes.`);
  const seen = new Set<string>();
  for (const { commit, changeId } of commits) {
    const named = `Commit ${commit.slice(0, 7)}`;
    if (!changeId)
      throw new UserError(
        `${named} has no change id. Make a stack's commits with Jujutsu 0.30 or later.`,
      );
    if (seen.has(changeId)) throw new UserError(`${named} repeats the change id ${changeId}.`);
    seen.add(changeId);
  }
}
