// Lets open pulls notice what pushes do to their targets: take their commits, or delete the branch.
import { PULL_RETARGETED, type PullRetargeted } from "@skein/forge/pulls/events";
import { type Commit, listCommits } from "@skein/git/commits";
import { isZeroId } from "@skein/git/ids";
import { LossyRebase, Merger } from "@skein/git/merger";
import { listRefs, listRefsIn } from "@skein/git/refs";
import { ReplayConflict } from "@skein/git/replay";
import { PULL_REFS } from "@skein/git/transport";
import { deleteRows } from "@skein/runtime/database/rows";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import type { AppliedPush, PushWork } from "../push/extension.ts";
import type { MovedRef } from "../push/ref-update.ts";
import { appendRepoEvent } from "../repos/events.ts";
import { makeScratch } from "../repos/scratch.ts";
import { findRepo, idOf, type Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { keepRound, lockRounds } from "./keep.ts";
import { commitsOf, lockMerges, noteMerged } from "./merged.ts";
import { offerOf } from "./named-rounds.ts";
import { listOpenRounds } from "./open-pulls.ts";
import { planRun } from "./runs.ts";
import {
  type BuiltRound,
  isBuilt,
  keyOf,
  listRounds,
  pullOf,
  refOf,
  updateRound,
} from "./store.ts";
import type { KeptRound, PullTables, TargetMove } from "./tables.ts";

const HEADS = "refs/heads/";
const MAX_COMPARED_COMMITS = 1000;
const MAX_QUEUED_UNSEEN = 3;

/** Queues a push's branches with its events, so that a crash loses none. */
export async function queueTargetMoves(
  context: Pick<PullContext, "db" | "pullsChanged">,
  { repo, moved }: AppliedPush,
): Promise<PushWork<PullTables>["storeRef"]> {
  const changes = new Map(
    (await targetsAmong(context, repo, moved)).map((each) => [each.ref, each]),
  );
  return async (tx, ref, eventKey) => {
    const change = changes.get(ref);
    if (!change) return;
    const { oldSha, newSha, pusherDid } = change;
    await tx
      .insertInto("targetMoves")
      .values({ ...idOf(repo), eventKey, ref, oldSha, newSha, pusherDid })
      .execute();
    afterCommit(tx, context.pullsChanged.notify);
  };
}

/** A usual push is not kept waiting while the open pulls are read: its few branches are all queued. */
async function targetsAmong(
  context: Pick<PullContext, "db">,
  repo: Repo,
  moved: MovedRef[],
): Promise<MovedRef[]> {
  const branches = moved.filter(({ ref }) => ref.startsWith(HEADS));
  const anyRound = context.db
    .selectFrom("pullRounds")
    .select("number")
    .where((where) => where.and(idOf(repo)))
    .limit(1);
  if (branches.length === 0 || !(await anyRound.executeTakeFirst())) return [];
  if (branches.length <= MAX_QUEUED_UNSEEN) return branches;
  const open = await listOpenRounds(context, repo);
  const targets = new Set(open.map((round) => HEADS + pullOf(round).target.branch));
  return branches.filter(({ ref }) => targets.has(ref));
}

export function startFollowingTargets(context: PullContext): void {
  const { background, db, log, pullsChanged } = context;
  background.loop("following the targets of pull requests", pullsChanged, async () => {
    for (const move of await db
      .selectFrom("targetMoves")
      .selectAll()
      .orderBy("eventKey")
      .execute()) {
      if (background.signal.aborted) return;
      const repo = await findRepo(context, idOf(move));
      // One that cannot be read must not hold up those after it.
      if (repo)
        await follow(context, repo, move).catch((err: unknown) =>
          log.error({ err, repo: repo.folder }, "cannot compare pull requests with a push"),
        );
      await deleteRows(db, "targetMoves", { eventKey: move.eventKey });
    }
  });
}

async function follow(context: PullContext, repo: Repo, move: TargetMove): Promise<void> {
  using _lock = await lockMerges(context, repo);
  if (!isZeroId(move.newSha)) {
    const rounds: KeptRound[] = [];
    for (const round of await listOpenRounds(context, repo)) {
      if (HEADS + pullOf(round).target.branch !== move.ref) continue;
      rounds.push(round.state === "new" ? await keepRound(context, repo, round) : round);
    }
    const taken = await takenBy(context, repo, move, rounds.filter(isBuilt));
    if (taken.length > 0)
      await noteMerged(context, repo, taken, { mergerDid: move.pusherDid, commit: move.newSha });
  }
  await retargetOrphans(context, repo);
}

/**
 * A push takes a round if it brings the round's last commit, or a copy of each commit, as a rebase,
 * a cherry-pick and `git am` make. A copy has the same author, date and subject.
 */
async function takenBy(
  { config }: Pick<PullContext, "config">,
  repo: Repo,
  { oldSha, newSha }: TargetMove,
  rounds: BuiltRound[],
): Promise<BuiltRound[]> {
  if (rounds.length === 0) return [];
  const contained = await listRefsIn(repo.folder, PULL_REFS, newSha);
  // A round that the branch already had is not this pusher's merge.
  if (!isZeroId(oldSha) && rounds.some((round) => contained.has(refOf(round))))
    for (const ref of await listRefsIn(repo.folder, PULL_REFS, oldSha)) contained.delete(ref);
  const range = { from: newSha, excluding: isZeroId(oldSha) ? [] : [oldSha] };
  const likeness = ({ author, message }: Commit): string =>
    `${author.email} ${Date.parse(author.when)} ${message.split("\n", 1)[0]}`;
  const pushed = new Set(
    (await listCommits(repo.folder, range, { limit: MAX_COMPARED_COMMITS })).map(likeness),
  );
  const isCopied = async (round: BuiltRound): Promise<boolean> => {
    if (!(await commitsOf(repo, round)).every((each) => pushed.has(likeness(each)))) return false;
    await using scratch = await makeScratch(config);
    const merger = new Merger(
      repo.folder,
      scratch.path,
      config.committer,
      newSha,
      offerOf([round]),
    );
    // The copies may have been altered, so the changes themselves must be there too.
    return await merger.hasAllChanges().catch((error: unknown) => {
      if (error instanceof ReplayConflict || error instanceof LossyRebase) return false;
      throw error;
    });
  };
  const taken: BuiltRound[] = [];
  for (const round of rounds)
    if (round.mergingAs === newSha || contained.has(refOf(round)) || (await isCopied(round)))
      taken.push(round);
  return taken;
}

/** A pull whose target was merged and deleted follows that branch to where it went. */
async function retargetOrphans(context: PullContext, repo: Repo): Promise<void> {
  const branches = await listRefs(repo.folder, HEADS);
  const exists = (round: KeptRound): boolean => branches.has(HEADS + pullOf(round).target.branch);
  const orphans = (await listOpenRounds(context, repo)).filter((round) => !exists(round));
  if (orphans.length === 0) return;
  const merged = await context.db
    .selectFrom("pullRounds")
    .innerJoin("pullStateChanges as change", "change.pull", "pullRounds.pull")
    .selectAll("pullRounds")
    .where("pullRounds.ownerDid", "=", repo.ownerDid)
    .where("pullRounds.rkey", "=", repo.rkey)
    .where("mergedAs", "is not", null)
    .where("change.state", "=", "merged")
    .orderBy("change.changedAt", "desc")
    .execute();
  const mergedInto = (branch: string): string | undefined => {
    const found = merged
      .map(pullOf)
      .find(({ source }) => source?.branch === branch && !source.repo);
    return found?.target.branch;
  };
  for (const round of orphans) {
    let to: string | undefined = pullOf(round).target.branch;
    for (let hops = 0; to && !branches.has(HEADS + to); hops++)
      to = hops < merged.length ? mergedInto(to) : undefined;
    if (to) await retarget(context, repo, round, to);
  }
}

/** The round's CI was for the old target, so it runs again. */
async function retarget(
  context: PullContext,
  repo: Repo,
  round: KeptRound,
  to: string,
): Promise<void> {
  const { pull, patch } = round;
  const event: PullRetargeted = { pull, patch, from: pullOf(round).target.branch, to };
  const reset = {
    target: to,
    run: "none" as const,
    pipeline: null,
    workflows: "[]",
    failedOn: null,
  };
  using _lock = await lockRounds(context, repo);
  const [current = round] = await listRounds(context.db, repo, keyOf(round));
  const moved = { ...current, ...reset };
  const recordRun = isBuilt(moved) ? await planRun(context, repo, moved) : undefined;
  await transact(context.db, async (tx) => {
    await appendRepoEvent(context, tx, repo, PULL_RETARGETED, event);
    await updateRound(tx, round, { ...reset, ...(await recordRun?.(tx)) });
    afterCommit(tx, context.pullsChanged.notify);
  });
}
