import { XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import { loadTeam } from "@skein/forge/access/collaborators";
import { PULL_COMMENT } from "@skein/forge/pulls/comment";
import { PULL } from "@skein/forge/pulls/record";
import type { MergeMethod } from "@skein/git/merge-methods";
import { LossyRebase, Merger } from "@skein/git/merger";
import { readRef } from "@skein/git/refs";
import { ReplayConflict } from "@skein/git/replay";
import type { Output } from "@skein/lexicons/types";
import { describeError } from "@skein/runtime/errors";
import { locateWritable } from "../access/writable.ts";
import { pushLocally } from "../push/local.ts";
import { findBranch } from "../repos/branches.ts";
import { makeScratch } from "../repos/scratch.ts";
import { allowedMethods, type Repo } from "../repos/store.ts";
import { tryMethods } from "./check.ts";
import type { PullContext } from "./context.ts";
import { adoptRoundObjects } from "./lfs.ts";
import { lockMerges, noteMerged } from "./merged.ts";
import { namedRounds, offerOf, unbuiltFault } from "./named-rounds.ts";
import { listOpenRounds } from "./open-pulls.ts";
import { findBlockers } from "./requirements.ts";
import { readSourceTip } from "./source.ts";
import {
  type BuiltRound,
  isBuilt,
  keyOf,
  listRounds,
  pullOf,
  shaOf,
  updateRound,
} from "./store.ts";

/** A try is lost only to a push that came in between. */
const MAX_TRIES = 5;

/** Says which rounds a maintainer wants merged, and how. */
export interface MergeRequest {
  branch: string;
  pulls: string[];
  patches: string[];
  method: MergeMethod;
  message?: string;
  isRoundNamed?: boolean;
}

type Outcome = Output<"dev.skein.pull.merge">;

export const mergeMethod = authedMethod(
  "dev.skein.pull.merge",
  async (context: PullContext, { input: { squash, ...input }, caller }) => {
    const repo = await locateWritable(context, input.repo, caller);
    const method = input.method ?? (squash ? "squash" : "rebase");
    using _lock = await lockMerges(context, repo);
    return await mergeRounds(context, repo, caller, { message: squash, ...input, method });
  },
);

/** Merges for someone who may push. Hold the lock of `lockMerges`. */
export async function mergeRounds(
  context: PullContext,
  repo: Repo,
  mergerDid: string,
  request: MergeRequest,
): Promise<Outcome> {
  const { db, records } = context;
  const { rounds: asked, mergedAs } = await namedRounds(context, repo, request);
  if (asked.length === 0 && mergedAs) return { commit: mergedAs };
  const failed = asked.find((round) => !isBuilt(round));
  if (failed) throw new XrpcError(409, "MergeConflict", unbuiltFault(failed));
  const rounds = asked.filter(isBuilt);
  checkAllowed(repo, request.method);

  // A review may have been given, or taken back, a moment ago.
  if (repo.requiresApproval)
    await Promise.all(
      (await loadTeam(db, repo)).members.map((did) => records.tryRefresh(did, PULL_COMMENT)),
    );
  const blockers = [
    ...(await draftFaults(context, repo, rounds)),
    ...(await findBlockers(context, repo, `refs/heads/${request.branch}`, rounds)),
  ];
  if (blockers.length > 0) throw new XrpcError(409, "MergeBlocked", `${blockers.join(". ")}.`);
  if (!request.isRoundNamed) await checkSource(context, repo, rounds.at(-1) as BuiltRound);

  for (const round of rounds) await adoptRoundObjects(context, repo, round, mergerDid);
  const outcome = await land(context, repo, mergerDid, request, rounds);
  await noteMerged(context, repo, rounds, { mergerDid, commit: outcome.commit });
  return outcome;
}

export function checkAllowed(repo: Repo, method: MergeMethod): void {
  const allowed = allowedMethods(repo);
  if (allowed.includes(method)) return;
  const fault = `${repo.name} does not allow the "${method}" method. Use "${allowed.join('" or "')}".`;
  throw new XrpcError(409, "MergeBlocked", fault);
}

/** Refuses a round whose branch has commits that no pull of its stack has. */
export async function checkSource(
  context: PullContext,
  repo: Repo,
  round: BuiltRound,
): Promise<void> {
  const { source, changeId } = pullOf(round);
  if (!source) return;
  const refusal = (fault: string): XrpcError =>
    new XrpcError(
      409,
      "BranchMoved",
      `${fault}. Have its author resubmit it, or name round ${round.number} to merge that as it is, which takes Skein 0.2 or later.`,
    );
  const tip = await readSourceTip(context, repo, source).catch((error: unknown) => {
    throw refusal(`The knot cannot tell if ${source.branch} has moved: ${describeError(error)}`);
  });
  if (!tip || tip === round.head || tip === shaOf(round)) return;
  const isOffered = async (): Promise<boolean> =>
    (await listOpenRounds(context, repo)).some(
      (each) => each.authorDid === round.authorDid && shaOf(each) === tip,
    );
  if (changeId) {
    if (await isOffered()) return;
    // The round at the top of its stack may have been written a moment ago.
    await context.records.tryRefresh(round.authorDid, PULL);
    if (await isOffered()) return;
  }
  throw refusal(`${source.branch} has moved since round ${round.number}`);
}

async function draftFaults(
  { db, records }: Pick<PullContext, "db" | "records">,
  repo: Repo,
  rounds: BuiltRound[],
): Promise<string[]> {
  const faults: string[] = [];
  for (const round of rounds.filter(({ isDraft }) => isDraft)) {
    // Its author may have marked it as ready a moment ago.
    await records.tryRefresh(round.authorDid, PULL);
    const [fresh] = await listRounds(db, repo, keyOf(round));
    if (fresh?.isDraft) faults.push(`"${pullOf(round).title}" is a draft`);
  }
  return faults;
}

/** Git moves the branch only from the tip that the commits were put on. */
async function land(
  context: PullContext,
  repo: Repo,
  mergerDid: string,
  { branch, method, message }: MergeRequest,
  rounds: BuiltRound[],
): Promise<Outcome> {
  const { config, identity } = context;
  const wording = {
    message: message?.replaceAll("\0", "").trim() || pullOf(rounds.at(-1) as BuiltRound).title,
    merger: { name: await identity.displayName(mergerDid), email: mergerDid },
  };
  for (let tries = 1; ; tries++) {
    const { ref, tip } = await findBranch(repo, branch);
    await using scratch = await makeScratch(config);
    const merger = new Merger(repo.folder, scratch.path, config.committer, tip, offerOf(rounds));
    const newSha = await merger.merge(method, wording).catch(async (error: unknown) => {
      if (!(error instanceof ReplayConflict || error instanceof LossyRebase)) throw error;
      const usable = await usableMethods(merger, repo);
      const advice =
        usable.length > 0 ? ` The "${usable.join('" or "')}" method would succeed.` : "";
      throw new XrpcError(
        409,
        "MergeConflict",
        `Cannot merge into ${branch}: ${error.message}.${advice}`,
      );
    });
    if (newSha === tip) return { commit: tip, changedNothing: true };
    // If the knot dies once the branch has moved, this is how the push is known for the merge.
    for (const round of rounds) await updateRound(context.db, round, { mergingAs: newSha });
    try {
      await pushLocally(
        context,
        repo,
        mergerDid,
        { ref, oldSha: tip, newSha },
        { objectsEnv: merger.env, isPullMerge: true },
      );
      return { commit: newSha };
    } catch (error) {
      if (tries === MAX_TRIES || (await readRef(repo.folder, ref)) === tip) throw error;
    }
  }
}

async function usableMethods(merger: Merger, repo: Repo): Promise<MergeMethod[]> {
  const checks = await tryMethods(merger, repo);
  return checks.flatMap(({ method, conflicts, fault }) =>
    conflicts.length > 0 || fault ? [] : method,
  );
}

/** @deprecated It is in `check.ts`. */
export { checkMethod } from "./check.ts";
/** @deprecated It is in `named-rounds.ts`. */
export { unbuiltFault } from "./named-rounds.ts";
