// Merges a pull in a maintainer's name once its rules are met.
import { XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import { loadTeam } from "@skein/forge/access/collaborators";
import type { Team } from "@skein/forge/access/team";
import { readRef } from "@skein/git/refs";
import { describeError, UserError } from "@skein/runtime/errors";
import { accessLevel, atLeast } from "../access/levels.ts";
import { locateWritable } from "../access/writable.ts";
import { findRepo, idOf, type Repo } from "../repos/store.ts";
import { findAutoMerge, requestOf, type StandingRequest, storeAutoMerge } from "./auto-merges.ts";
import type { PullContext } from "./context.ts";
import { checkAllowed, checkSource, type MergeRequest, mergeRounds } from "./merge.ts";
import { lockMerges } from "./merged.ts";
import { namedRounds, unbuiltFault } from "./named-rounds.ts";
import { listOpenRounds } from "./open-pulls.ts";
import { ciFault, findBlockers, objectionTo } from "./requirements.ts";
import { type BuiltRound, isBuilt, pullOf } from "./store.ts";
import type { KeptRound } from "./tables.ts";

/** A spindle does not tell a knot when CI ends. It is asked less often as a request grows old. */
const POLL = { leastMs: 2000, mostMs: 60_000, shareOfAge: 0.05 };

export const setAutoMergeMethod = authedMethod(
  "dev.skein.pull.setAutoMerge",
  async (context: PullContext, { input, caller }) => {
    const { branch, pulls, patches, method = "rebase", message } = input;
    const repo = await locateWritable(context, input.repo, caller);
    const pull = pulls.at(-1) ?? "";
    using _lock = await lockMerges(context, repo);
    const { rounds } = await namedRounds(context, repo, input);
    const top = rounds.at(-1);
    if (top?.pull !== pull) throw new XrpcError(409, "MergeBlocked", "It is merged already.");
    if (!input.isOn) return await storeAutoMerge(context, repo, pull, undefined);

    checkAllowed(repo, method);
    if (!isBuilt(top)) throw new XrpcError(409, "MergeBlocked", unbuiltFault(top));
    const numbers = Object.fromEntries(rounds.map((round) => [round.pull, round.number]));
    const request: StandingRequest = { branch, pulls, patches, method, message, numbers };
    const change = await whatChanged(context, repo, request, rounds);
    if (change) throw new XrpcError(409, "MergeBlocked", `It cannot be merged, since ${change}.`);
    await checkSource(context, repo, top);
    await storeAutoMerge(context, repo, pull, {
      mergerDid: caller,
      requestJson: JSON.stringify(request),
      createdAt: new Date().toISOString(),
      dropped: null,
    });
  },
);

export function startMergingWhenReady(context: PullContext): void {
  const { background, db, log, pullsChanged } = context;
  background.loop("merging pull requests when ready", pullsChanged, async () => {
    const standing = await db
      .selectFrom("autoMerges")
      .selectAll()
      .where("dropped", "is", null)
      .orderBy("createdAt")
      .execute();
    for (const each of standing) {
      const repo = await findRepo(context, idOf(each));
      if (!repo || background.signal.aborted) continue;
      await mergeIfReady(context, repo, each.pull).catch((err: unknown) =>
        log.error({ err, pull: each.pull }, "cannot merge a pull request that is ready"),
      );
    }
    const newest = standing.at(-1);
    if (!newest) return undefined;
    const ageMs = Date.now() - Date.parse(newest.createdAt);
    return Math.min(POLL.mostMs, Math.max(POLL.leastMs, ageMs * POLL.shareOfAge));
  });
}

async function mergeIfReady(context: PullContext, repo: Repo, pull: string): Promise<void> {
  using _lock = await lockMerges(context, repo);
  const standing = await findAutoMerge(context.db, repo, pull);
  if (!standing || standing.dropped) return;
  const drop = (dropped: string): Promise<void> =>
    storeAutoMerge(context, repo, pull, { ...standing, dropped });
  const request = requestOf(standing);
  const team = await loadTeam(context.db, repo);
  if (!atLeast(await accessLevel(context, repo, standing.mergerDid), "write"))
    return drop("whoever asked for it may no longer merge");
  try {
    const { rounds } = await namedRounds(context, repo, request);
    const change = await whatChanged(context, repo, request, rounds);
    if (change) return await drop(change);
    checkAllowed(repo, request.method);
    // A fork's knot is asked only when all else is ready.
    const top = rounds.filter(isBuilt).at(-1);
    if (top && !pullOf(top).source?.repo) await checkSource(context, repo, top);
    if (await isReady(context, repo, team, request, rounds.filter(isBuilt)))
      await mergeRounds(context, repo, standing.mergerDid, request);
  } catch (error) {
    if (!(error instanceof XrpcError || error instanceof UserError)) throw error;
    // The advice that follows a refusal's first sentence is for someone who is merging by hand.
    await drop(describeError(error).replace(/\.( [A-Z].*)?$/s, ""));
  }
}

/** Says what has made the request one for something that is no longer on offer. */
async function whatChanged(
  context: PullContext,
  repo: Repo,
  { branch, pulls, numbers }: StandingRequest,
  rounds: KeptRound[],
): Promise<string | undefined> {
  if (repo.visibility !== "public") return "the repository is private";
  if (!(await readRef(repo.folder, `refs/heads/${branch}`))) return `${branch} was deleted`;
  const open = await listOpenRounds(context, repo, pulls);
  for (const round of rounds) {
    const latest = open.find(({ pull }) => pull === round.pull);
    if (!latest)
      return round.pull === pulls.at(-1) ? "the pull was closed" : "a pull under it was closed";
    if (latest.number !== numbers[round.pull]) return `round ${latest.number} was submitted`;
    if (pullOf(round).target.branch !== branch) return "the pull has a new target";
  }
  return undefined;
}

/** It waits for CI and for a request for changes to be lifted, even where the branch requires neither. */
async function isReady(
  context: PullContext,
  repo: Repo,
  team: Team,
  { branch }: MergeRequest,
  rounds: BuiltRound[],
): Promise<boolean> {
  for (const round of rounds) {
    if (round.isDraft || (await objectionTo(context, team, round))) return false;
    if (round.run !== "none" && (await ciFault(context, repo, round))) return false;
  }
  return (await findBlockers(context, repo, `refs/heads/${branch}`, rounds)).length === 0;
}
