import { viewerMethod } from "@skein/atproto/xrpc/method";
import type { MergeMethod } from "@skein/git/merge-methods";
import { LossyRebase, Merger } from "@skein/git/merger";
import { readRef } from "@skein/git/refs";
import { ReplayConflict } from "@skein/git/replay";
import type { Defs } from "@skein/lexicons/types";
import { locateRepo } from "../access/locate.ts";
import { makeScratch } from "../repos/scratch.ts";
import { allowedMethods, type Repo } from "../repos/store.ts";
import { describeAutoMerge } from "./auto-merges.ts";
import type { PullContext } from "./context.ts";
import { commitsOf } from "./merged.ts";
import { namedRounds, offerOf, unbuiltFault } from "./named-rounds.ts";
import { findBlockers } from "./requirements.ts";
import { isBuilt } from "./store.ts";

export const checkMethod = viewerMethod(
  "dev.skein.pull.check",
  async (context: PullContext, { input, caller }) => {
    const { config } = context;
    const repo = await locateRepo(context, input.repo, caller);
    const { rounds: asked } = await namedRounds(context, repo, input);
    const autoMerge = await describeAutoMerge(context.db, repo, input.pulls.at(-1) ?? "");
    const ref = `refs/heads/${input.branch}`;
    const tip = await readRef(repo.folder, ref);
    const failed = asked.find((round) => !isBuilt(round));
    if (!tip || failed) {
      const gone = `The branch ${input.branch} is gone. The author must choose another target`;
      const conflicts = tip && failed ? (JSON.parse(failed.conflicts) as string[]) : [];
      const blockers = [tip && failed ? unbuiltFault(failed) : gone];
      return { check: { conflicts, blockers, methods: [], autoMerge }, messages: [] };
    }

    const rounds = asked.filter(isBuilt);
    const methods = await context.readLimiter.take(async () => {
      await using scratch = await makeScratch(config);
      const merger = new Merger(repo.folder, scratch.path, config.committer, tip, offerOf(rounds));
      return await tryMethods(merger, repo);
    });
    const blockers = await findBlockers(context, repo, ref, rounds);
    const commits = await Promise.all(rounds.map((round) => commitsOf(repo, round)));
    return {
      check: { conflicts: methods[0]?.conflicts ?? [], blockers, methods, autoMerge },
      messages: commits.flat().map(({ message }) => message),
    };
  },
);

type MethodCheck = Defs["dev.skein.pull.defs#methodCheck"];

/** Says what each allowed method would come to. */
export async function tryMethods(merger: Merger, repo: Repo): Promise<MethodCheck[]> {
  const checks: MethodCheck[] = [];
  for (const method of allowedMethods(repo)) checks.push(await tryMethod(merger, method));
  return checks;
}

async function tryMethod(merger: Merger, method: MergeMethod): Promise<MethodCheck> {
  try {
    return { method, conflicts: [], changesNothing: !(await merger.adds(method)) };
  } catch (error) {
    if (error instanceof ReplayConflict) return { method, conflicts: error.paths };
    if (error instanceof LossyRebase) return { method, conflicts: [], fault: error.message };
    throw error;
  }
}
