import { recordUri } from "@skein/atproto/names";
import { PULL, type PullState } from "@skein/forge/pulls/record";
import { Router } from "express";
import { codeRoute } from "../code/request.tsx";
import { findPublicRepo, viewOf } from "../repos/lookup.ts";
import { trackerRoute } from "../threads/list-page.tsx";
import { PageError } from "../web/page-error.ts";
import { requireViewer } from "../web/request-state.tsx";
import { pullActions } from "./actions.ts";
import type { PullContext } from "./context.ts";
import { liveMergeStatus } from "./live.tsx";
import { DRAFT_LOOKS, PULL_LOOKS } from "./looks.ts";
import { repoWithPulls } from "./lookup.ts";
import { newPullPage } from "./new-page.tsx";
import { pullPage } from "./pull-page.tsx";
import { countPulls, listPulls, numberedPulls } from "./queries.ts";
import { reviewActions } from "./review-actions.ts";
import { reviewerActions } from "./reviewers/actions.ts";

export function pullRoutes(context: PullContext): Router {
  return Router()
    .get(
      "/:owner/:repo/pulls",
      trackerRoute<PullState, PullContext>(context, {
        tab: "Pulls",
        noun: "pull request",
        looks: PULL_LOOKS,
        draftLooks: DRAFT_LOOKS,
        advice: "Offer a change with a patch, a branch or a fork.",
        hasReviewers: true,
        findRepo: repoWithPulls,
        list: listPulls,
        count: countPulls,
      }),
    )
    .get("/:owner/:repo/pulls/new", (_request, response, next) => {
      requireViewer(response);
      next();
    })
    .get("/:owner/:repo/pulls/new", codeRoute(context, newPullPage))
    .get("/:owner/:repo/pulls/:number/live", liveMergeStatus(context))
    .get("/:owner/:repo/pulls/:ref{/*path}", codeRoute(context, pullPage))
    .use(reviewerActions(context))
    .use(pullActions(context))
    .use(reviewActions(context));
}

/** A knot knows a pull by its record and not by its number, so a push's output links here. */
export function pullByRecordRoute(context: PullContext): Router {
  return Router().get("/pull/:did/:rkey", async ({ params }, response) => {
    const pull = await numberedPulls(context.db)
      .where("pulls.uri", "=", recordUri(PULL, params))
      .executeTakeFirst();
    const repo = pull && (await findPublicRepo(context, pull.repo));
    if (!repo) throw new PageError(404, "Pull request not found", "This site has no such pull.");
    response.redirect(`${(await viewOf(context, repo)).href}/pulls/${pull.number}`);
  });
}
