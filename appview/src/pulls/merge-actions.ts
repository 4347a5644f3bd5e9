import { deleteSourceBranch, mergePull, setAutoMerge } from "@skein/forge/pulls/merge";
import { type PullDetails, pullsToMerge, roundOf } from "@skein/forge/pulls/views";
import { MERGE_METHODS, type MergeMethod } from "@skein/git/merge-methods";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { Done } from "../web/actions.ts";
import type { PullContext } from "./context.ts";
import { detailsOf } from "./details.ts";
import { patchOfRound } from "./knot.ts";
import { ONE_PULL, type OnPull, pullAction } from "./on-pull.ts";

export function mergeActions(context: PullContext): Router {
  return Router()
    .post(`${ONE_PULL}/merge`, pullAction(context, merge))
    .post(`${ONE_PULL}/auto-merge`, pullAction(context, mergeWhenReady))
    .post(
      `${ONE_PULL}/delete-branch`,
      pullAction(context, async (_, { session, pull }) => {
        await deleteSourceBranch(session, pull);
        return { notice: `Deleted ${pull.source?.branch}.` };
      }),
    );
}

/** A merge form carries this, so that it merges only what its page showed. */
export function whatIsMerged(details: PullDetails): string {
  return [
    details.pull.target.branch,
    details.builds.at(-1)?.kept.head,
    ...pullsToMerge(details).map((pull) => roundOf(pull).patch),
    ...details.closes,
  ].join(" ");
}

async function merge(context: PullContext, call: OnPull): Promise<Done> {
  const { session, pull, text, href } = call;
  const { commit, changedNothing } = await mergePull(session, await seenDetails(context, call), {
    method: methodIn(call),
    round: text("round") ? Number(text("round")) : undefined,
    readPatch: (each) => patchOfRound(context, each),
  });
  if (changedNothing)
    return {
      to: href,
      notice: `Nothing changed: ${pull.target.branch} had these changes already. The pull is marked as merged.`,
    };
  return { to: href, notice: commit ? `Merged as ${commit.slice(0, 7)}.` : "Merged." };
}

/** A form that names no method takes the request back. */
async function mergeWhenReady(context: PullContext, call: OnPull): Promise<Done> {
  const { session, repo, view, href } = call;
  const method = methodIn(call);
  const details = await (method ? seenDetails(context, call) : detailsOf(context, repo, view));
  await setAutoMerge(session, details, method !== undefined, method);
  return { to: href };
}

function methodIn({ text }: OnPull): MergeMethod | undefined {
  return MERGE_METHODS.find((method) => method === text("how"));
}

async function seenDetails(
  context: PullContext,
  { repo, view, pull, text }: OnPull,
): Promise<PullDetails> {
  if (pull.state !== "open") throw new UserError(`Pull !${pull.number} is ${pull.state}.`);
  const details = await detailsOf(context, repo, view);
  if (details.knotFault) throw new UserError(`Nothing was merged. ${details.knotFault}`);
  if (text("seen") !== whatIsMerged(details))
    throw new UserError(
      "This pull has changed since you loaded it, so nothing was merged. Look at it again.",
    );
  return details;
}
