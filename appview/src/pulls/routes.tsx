import type { PullState } from "@skein/forge/pulls/record";
import { Router } from "express";
import { codeRoute } from "../code/scene.tsx";
import type { AppviewContext } from "../context.ts";
import { trackerRoute } from "../issues/list-page.tsx";
import { requireViewer } from "../web/visit.tsx";
import { pullActions } from "./actions.ts";
import { repoWithPulls } from "./lookup.ts";
import { PULL_LOOKS } from "./looks.ts";
import { newPullPage } from "./new-page.tsx";
import { pullPage } from "./pull-page.tsx";
import { countPulls, listPulls } from "./queries.ts";

export function pullRoutes(context: AppviewContext): Router {
  return Router()
    .get(
      "/:owner/:repo/pulls",
      trackerRoute<PullState>(context, {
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
