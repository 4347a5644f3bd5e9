import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, viewerMethod } from "@skein/atproto/xrpc/method";
import { loadTeam } from "@skein/forge/access/collaborators";
import { PULL_COMMENT } from "@skein/forge/pulls/comment";
import { MAX_PATCHES } from "@skein/git/apply";
import { listCommits, type StoredCommit, withHeaders } from "@skein/git/commits";
import { readRef } from "@skein/git/refs";
import { ReplayConflict, Replayer } from "@skein/git/replay";
import type { Input } from "@skein/lexicons/types";
import { locateRepo } from "../access/locate.ts";
import { locateWritable } from "../access/writable.ts";
import { pushLocally } from "../push/local.ts";
import { findBranch } from "../repos/branches.ts";
import { makeScratch } from "../repos/scratch.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { findRound } from "./keep.ts";
import { adoptRoundObjects } from "./lfs.ts";
import { findBlockers } from "./requirements.ts";
import { type BuiltRound, isBuilt, listRounds, updateRound } from "./store.ts";
import type { KeptRound } from "./tables.ts";

/** A try is lost only to a push that came in between. */
const MAX_TRIES = 5;

export const checkMethod = viewerMethod(
  "dev.skein.pull.check",
  async (context: PullContext, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    const { rounds } = await roundsOf(context, repo, input);
    const { ref, tip } = await findBranch(repo, input.branch);
    const failed = rounds.find((round) => !isBuilt(round));
    if (failed)
      return {
        check: { conflicts: JSON.parse(failed.conflicts), blockers: [unbuiltFault(failed)] },
        messages: [],
      };
    const commits = await commitsOf(repo, rounds.filter(isBuilt));
    const conflicts = await context.readLimiter.take(async () => {
      await using scratch = await makeScratch(context.config);
      return await new Replayer(repo.folder, scratch.path, context.config.committer)
        .replay(tip, commits)
        .then(
          () => [],
          (error: unknown) =>
            error instanceof ReplayConflict ? error.paths : Promise.reject(error),
        );
    });
    const blockers = await findBlockers(context, repo, ref, rounds);
    return { check: { conflicts, blockers }, messages: commits.map(({ message }) => message) };
  },
);

export const mergeMethod = authedMethod(
  "dev.skein.pull.merge",
  async (context: PullContext, { input, caller }) => {
    const { db, records } = context;
    const repo = await locateWritable(context, input.repo, caller);
    using _lock = await context.repoLocks.acquire(`merge ${repo.folder}`);
    const { rounds: asked, mergedAs } = await roundsOf(context, repo, input);
    if (asked.length === 0 && mergedAs) return { commit: mergedAs };
    const failed = asked.find((round) => !isBuilt(round));
    if (failed) throw new XrpcError(409, "MergeConflict", unbuiltFault(failed));
    const rounds = asked.filter(isBuilt);

    // A review may have been given, or taken back, a moment ago.
    if (repo.requiresApproval)
      await Promise.all(
        (await loadTeam(db, repo)).members.map((did) => records.tryRefresh(did, PULL_COMMENT)),
      );
    const blockers = await findBlockers(context, repo, `refs/heads/${input.branch}`, rounds);
    if (blockers.length > 0) throw new XrpcError(409, "MergeBlocked", `${blockers.join(". ")}.`);
    for (const round of rounds) await adoptRoundObjects(context, repo, round, caller);
    const commit = await land(context, repo, caller, input, await commitsOf(repo, rounds));
    for (const round of rounds) await updateRound(db, round, { mergedAs: commit });
    return { commit };
  },
);

/** Returns the branch's new tip. Git moves it only from the tip that the commits were put on. */
async function land(
  context: PullContext,
  repo: Repo,
  merger: string,
  { branch, squash }: Input<"dev.skein.pull.merge">,
  commits: StoredCommit[],
): Promise<string> {
  for (let tries = 1; ; tries++) {
    const { ref, tip } = await findBranch(repo, branch);
    await using scratch = await makeScratch(context.config);
    const replayer = new Replayer(repo.folder, scratch.path, context.config.committer);
    const head = await replayer.replay(tip, commits).catch((error: unknown) => {
      throw error instanceof ReplayConflict
        ? new XrpcError(409, "MergeConflict", `Cannot merge into ${branch}: ${error.message}.`)
        : error;
    });
    // It was merged by hand, or by a call that broke off.
    if (head === tip) return tip;
    const newSha = squash
      ? await replayer.squash(
          { base: tip, head },
          withCoauthors(squash, commits),
          commits[0]?.author,
        )
      : head;
    try {
      await pushLocally(
        context,
        repo,
        merger,
        { ref, oldSha: tip, newSha },
        { objectsEnv: replayer.env, isPullMerge: true },
      );
      return newSha;
    } catch (error) {
      if (tries === MAX_TRIES || (await readRef(repo.folder, ref)) === tip) throw error;
    }
  }
}

function withCoauthors(message: string, commits: StoredCommit[]): string {
  const [, ...others] = new Set(
    commits.map(({ author }) => `Co-authored-by: ${author.name} <${author.email}>`),
  );
  return `${message.replaceAll("\0", "").trim()}\n\n${others.join("\n")}`;
}

/** Finds the named rounds, leaving out those of pulls that are merged already. */
async function roundsOf(
  context: PullContext,
  repo: Repo,
  { pulls, patches }: Input<"dev.skein.pull.check">,
): Promise<{ rounds: KeptRound[]; mergedAs?: string }> {
  if (pulls.length !== patches.length) throw invalidRequest("name one patch for each pull");
  const rounds: KeptRound[] = [];
  let mergedAs: string | undefined;
  for (const [index, pull] of pulls.entries()) {
    const round = await findRound(context, repo, pull, patches[index] ?? "");
    const merged = (await listRounds(context.db, repo, { pull })).find(
      (each) => each.mergedAs && each.patch === round.patch,
    );
    if (merged?.mergedAs) mergedAs = merged.mergedAs;
    else rounds.push(round);
  }
  return { rounds, mergedAs };
}

/** Returns them oldest first. */
async function commitsOf({ folder }: Repo, rounds: BuiltRound[]): Promise<StoredCommit[]> {
  const commits: StoredCommit[] = [];
  for (const { base, head } of rounds) {
    const newest = await listCommits(
      folder,
      { from: head, excluding: [base] },
      { limit: MAX_PATCHES, inPatchOrder: true },
    );
    commits.push(...(await withHeaders(folder, newest.reverse())));
  }
  return commits;
}

export function unbuiltFault({ number, fault }: KeptRound): string {
  return `The knot could not make commits of round ${number}: ${fault ?? "it was withdrawn"}`;
}
