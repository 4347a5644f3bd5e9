import { PULL_MERGED, type PullMerged } from "@skein/forge/pulls/events";
import { fixedNumbers } from "@skein/forge/pulls/fixes";
import { MAX_PATCHES } from "@skein/git/apply";
import { type Commit, listCommits } from "@skein/git/commits";
import { headRef } from "@skein/git/refs";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import { eventAddress } from "../repos/events.ts";
import { idOf, type Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { endOffer } from "./offers.ts";
import { type BuiltRound, pullOf, updateRound } from "./store.ts";
import { KNOT_KEY } from "./tables.ts";

/** Merges take turns, and so does all that decides whether a pull is merged. */
export function lockMerges(
  { repoLocks }: Pick<PullContext, "repoLocks">,
  repo: Repo,
): Promise<Disposable> {
  return repoLocks.acquire(`merge ${repo.folder}`);
}

/** Returns them oldest first, and without merge commits. */
export async function commitsOf({ folder }: Repo, { base, head }: BuiltRound): Promise<Commit[]> {
  const range = { from: head, excluding: [base] };
  return (
    await listCommits(folder, range, { limit: MAX_PATCHES, inPatchOrder: true })
  ).toReversed();
}

/** Stores that the target has these rounds, however they got there, and announces it. */
export async function noteMerged(
  { db, events, pullsChanged }: Pick<PullContext, "db" | "events" | "pullsChanged">,
  repo: Repo,
  rounds: BuiltRound[],
  { mergerDid, commit }: Pick<PullMerged, "mergerDid" | "commit">,
): Promise<void> {
  const defaultRef = await headRef(repo.folder);
  const merges: [BuiltRound, PullMerged][] = [];
  for (const round of rounds) {
    const { pull, patch } = round;
    const { branch } = pullOf(round).target;
    const fixes = fixedNumbers((await commitsOf(repo, round)).map(({ message }) => message));
    const isDefaultBranch = defaultRef === `refs/heads/${branch}`;
    merges.push([round, { pull, patch, mergerDid, commit, branch, isDefaultBranch, fixes }]);
  }
  await transact(db, async (tx) => {
    for (const [round, merge] of merges) {
      const { pull } = round;
      await updateRound(tx, round, { mergedAs: commit });
      await endOffer(tx, pull, true);
      await tx
        .deleteFrom("autoMerges")
        .where((where) => where.and({ ...idOf(repo), pull }))
        .execute();
      const { rkey } = await events.append(tx, PULL_MERGED, { ...eventAddress(repo), ...merge });
      // No record may follow, so this is what starts the workflows for a merged pull.
      await tx
        .insertInto("pullStateChanges")
        .values({
          ...idOf(repo),
          pull,
          did: mergerDid,
          statusRkey: KNOT_KEY + rkey,
          state: "merged",
          changedAt: new Date().toISOString(),
          isDue: 1,
        })
        .execute();
    }
    afterCommit(tx, pullsChanged.notify);
  });
}
