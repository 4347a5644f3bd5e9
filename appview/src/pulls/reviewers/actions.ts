import { changeReviewers, reviewerChangeFault } from "@skein/forge/pulls/review-requests";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { Done } from "../../web/actions.ts";
import type { PullContext } from "../context.ts";
import { ONE_PULL, type OnPull, pullAction } from "../on-pull.ts";

export function reviewerActions(context: PullContext): Router {
  return Router().post(`${ONE_PULL}/reviewers`, pullAction(context, askOrWithdraw));
}

/** A form names one person, so an old tab cannot undo what it never showed. */
async function askOrWithdraw({ identity }: PullContext, call: OnPull): Promise<Done> {
  const { session, pull, text, href } = call;
  if (!call.can("pull.requestReview"))
    throw new UserError("Only the pull's author or a maintainer can choose its reviewers.");
  const name = text("reviewer").trim();
  const isWithdrawn = text("withdraw") !== "";
  const did = await identity.resolve(name);
  if (!did || !(isWithdrawn || (await identity.document(did))))
    throw new UserError(`No account is named "${name}".`);
  const change = isWithdrawn ? { add: [], delete: [did] } : { add: [did], delete: [] };
  const fault = reviewerChangeFault(pull, change);
  if (fault) throw new UserError(fault);
  await changeReviewers(session, pull.uri, change);
  const who = await identity.displayName(did);
  const asked = pull.isDraft
    ? `${who} will be asked once this is ready.`
    : `Asked ${who} for a review.`;
  return { to: href, notice: isWithdrawn ? `${who} is no longer asked for a review.` : asked };
}
