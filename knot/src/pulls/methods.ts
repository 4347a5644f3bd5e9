import { invalidRequest } from "@skein/atproto/xrpc/error";
import { authedMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { transact } from "@skein/runtime/database/transact";
import { locateRepo } from "../access/locate.ts";
import { locateWritable } from "../access/writable.ts";
import type { Repo } from "../repos/store.ts";
import { checkMethod } from "./check.ts";
import type { PullContext } from "./context.ts";
import { interdiffMethod } from "./interdiff.ts";
import { findRound, keepRound, lockRounds } from "./keep.ts";
import { setAutoMergeMethod } from "./merge-when-ready.ts";
import { mergeMethod } from "./merge.ts";
import { unbuiltFault } from "./named-rounds.ts";
import { planRun } from "./runs.ts";
import { type BuiltRound, isBuilt, keyOf, listRounds, refOf, updateRound } from "./store.ts";

const listRoundsMethod = viewerMethod(
  "dev.skein.pull.listRounds",
  async (context: PullContext, { input, caller }) => {
    const repo = await locateRepo(context, input.repo, caller);
    await findRound(context, repo, input.pull, input.patch);
    const rounds = [];
    for (const listed of await listRounds(context.db, repo, { pull: input.pull })) {
      const round = listed.state === "new" ? await keepRound(context, repo, listed) : listed;
      rounds.push({
        patch: round.patch,
        run: round.run,
        pipeline: round.pipeline ?? undefined,
        ...(isBuilt(round)
          ? {
              ref: refOf(round),
              base: round.base,
              head: round.head,
              isRebuilt: Boolean(round.isRebuilt) || undefined,
            }
          : { fault: round.fault ?? undefined }),
      });
    }
    return { rounds };
  },
);

const approveRunMethod = authedMethod(
  "dev.skein.pull.approveRun",
  async (context: PullContext, { input, caller }) => {
    const repo = await locateWritable(context, input.repo, caller);
    const round = await builtRound(context, repo, input.pull, input.patch);
    const recordRun = round.pipeline ? undefined : await planRun(context, repo, round, caller);
    using _lock = await lockRounds(context, repo);
    const { pipeline } = await transact(context.db, async (tx) => {
      const [current = round] = await listRounds(tx, repo, keyOf(round));
      return current.pipeline || !recordRun ? current : updateRound(tx, round, await recordRun(tx));
    });
    if (!pipeline) throw invalidRequest(`round ${round.number} has no pull_request workflow`);
    return { pipeline };
  },
);

async function builtRound(
  context: PullContext,
  repo: Repo,
  pull: string,
  patch: string,
): Promise<BuiltRound> {
  const round = await findRound(context, repo, pull, patch);
  if (!isBuilt(round)) throw invalidRequest(unbuiltFault(round));
  return round;
}

export const pullMethods: XrpcMethod<PullContext>[] = [
  listRoundsMethod,
  interdiffMethod,
  approveRunMethod,
  checkMethod,
  mergeMethod,
  setAutoMergeMethod,
];
