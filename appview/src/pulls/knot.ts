// What a pull's target knot says of it. Anyone can run a knot, so each answer is checked.
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { isUnsupported } from "@skein/atproto/xrpc/error";
import { stackArguments } from "@skein/forge/pulls/merge";
import { downloadPatch, MAX_PATCH_BYTES } from "@skein/forge/pulls/patch";
import { isNoBranch } from "@skein/forge/pulls/series";
import {
  type PullDetails,
  type PullInfo,
  type RoundInfo,
  roundOf,
  wireName,
} from "@skein/forge/pulls/views";
import type { Defs, Output } from "@skein/lexicons/types";
import { lexicons } from "@skein/lexicons/validate";
import { describeError } from "@skein/runtime/errors";
import { readBody } from "@skein/runtime/outbound/body";
import { serverClient } from "../auth/viewer.ts";
import { KnotReader } from "../repos/knot.ts";
import type { RepoView } from "../repos/lookup.ts";
import { PageError } from "../web/page-error.ts";
import type { PullContext } from "./context.ts";

const TIMEOUT_MS = 15_000;
const BRANCH_TIMEOUT_MS = 4000;

export type KeptRound = Defs["dev.skein.pull.defs#keptRound"];

function knotOf(context: PullContext, repo: RepoView): XrpcClient {
  return serverClient(context, "knot", repo.knot, { timeoutMs: TIMEOUT_MS });
}

/** None, on a knot that keeps no rounds. */
export async function keptRounds(
  context: PullContext,
  repo: RepoView,
  pull: PullInfo,
): Promise<KeptRound[]> {
  const nsid = "dev.skein.pull.listRounds";
  try {
    const answer = await knotOf(context, repo).query(nsid, {
      repo: repo.uri,
      pull: pull.uri,
      patch: roundOf(pull).patch,
    });
    lexicons.assertValidXrpcOutput(nsid, answer);
    // People paste the ref into a shell.
    return answer.rounds.filter(({ ref = "" }) => /^(refs\/[\w/]+)?$/.test(ref));
  } catch (error) {
    if (isUnsupported(error)) return [];
    throw error;
  }
}

export async function checkMerge(
  context: PullContext,
  repo: RepoView,
  pulls: PullInfo[],
): Promise<Output<"dev.skein.pull.check">> {
  const knot = knotOf(context, repo);
  try {
    const answer = await knot.query("dev.skein.pull.check", stackArguments(pulls));
    lexicons.assertValidXrpcOutput("dev.skein.pull.check", answer);
    return answer;
  } catch (error) {
    if (!isUnsupported(error)) throw error;
  }
  const { target } = pulls.at(-1) as PullInfo;
  const patch = Buffer.concat(
    await Promise.all(pulls.map((pull) => patchOfRound(context, pull))),
  ).toString();
  const answer = await knot.procedure("sh.tangled.repo.mergeCheck", {
    ...wireName(target),
    branch: target.branch,
    patch,
  });
  const conflicts = (answer.conflicts ?? [])
    .map(({ filename }) => String(filename))
    .filter(Boolean);
  const isUnexplained = answer.is_conflicted && conflicts.length === 0;
  return {
    check: { conflicts, blockers: isUnexplained ? [String(answer.error || answer.message)] : [] },
    messages: [],
  };
}

export function patchOfRound(
  context: Pick<PullContext, "identity" | "outbound">,
  pull: PullInfo,
  round: RoundInfo = roundOf(pull),
): Promise<Buffer> {
  return downloadPatch(context, pull.author.did, round.patch).catch((error: unknown) => {
    throw new PageError(502, "The patch cannot be read", describeError(error));
  });
}

export async function interdiffOf(
  context: PullContext,
  repo: RepoView,
  pull: PullInfo,
  from: RoundInfo,
  to: RoundInfo,
): Promise<Buffer> {
  const params = { pull: pull.uri, from: from.patch, to: to.patch };
  return readBody(
    await new KnotReader(context, repo, undefined).download("dev.skein.pull.getInterdiff", params),
    MAX_PATCH_BYTES,
  );
}

/** Nothing, if the branch is gone or its knot does not say. */
export function sourceTip(context: PullContext, pull: PullInfo): Promise<string | undefined> {
  return readSourceTip(context, pull).catch(() => undefined);
}

/** Compares the source branch with the pull's latest round, or with that of the top of its stack. */
export async function sourceStateOf(
  context: PullContext,
  { pull, stack }: Pick<PullDetails, "pull" | "stack">,
): Promise<PullDetails["sourceState"]> {
  if (!pull.source || pull.state === "closed") return undefined;
  let tip: string | undefined;
  try {
    tip = await readSourceTip(context, pull);
  } catch (error) {
    return { state: isNoBranch(error) ? "gone" : "unknown" };
  }
  const offered = [pull, ...stack.filter(({ isDropped }) => !isDropped)].map(
    (each) => roundOf(each).sha,
  );
  // Tangled's later dialect names no commit in the record. The target's knot then decides.
  if (!roundOf(pull).sha) return { state: "unknown", tip };
  return { state: offered.includes(tip) ? "current" : "moved", tip };
}

async function readSourceTip(
  context: PullContext,
  { source }: PullInfo,
): Promise<string | undefined> {
  if (!source) return undefined;
  const { did, name } = wireName(source);
  const knot = serverClient(context, "knot", new URL(source.knotUrl).host, {
    timeoutMs: BRANCH_TIMEOUT_MS,
  });
  const params = { repo: `${did}/${name}`, name: source.branch };
  return (await knot.query("sh.tangled.repo.branch", params)).hash;
}
