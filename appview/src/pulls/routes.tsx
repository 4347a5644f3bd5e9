import type { PullState } from "@skein/forge/pulls/record";
import { Router } from "express";
import { codeRoute } from "../code/request.tsx";
import { trackerRoute } from "../threads/list-page.tsx";
import { requireViewer } from "../web/request-state.tsx";
import { pullActions } from "./actions.ts";
import type { PullContext } from "./context.ts";
import { PULL_LOOKS } from "./looks.ts";
import { repoWithPulls } from "./lookup.ts";
import { newPullPage } from "./new-page.tsx";
import { pullPage } from "./pull-page.tsx";
import { countPulls, listPulls } from "./queries.ts";

export function pullRoutes(context: PullContext): Router {
  return Router()
    .get(
      "/:owner/:repo/pulls",
      trackerRoute<PullState, PullContext>(context, {
        tab: "Pulls",
        noun: "pull request",
        looks: PULL_LOOKS,
        advice: "Offer a change with a patch, a branch or a fork.",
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
    .get("/:owner/:repo/pulls/:ref{/*path}", codeRoute(context, pullPage))
    .use(pullActions(context));
}
