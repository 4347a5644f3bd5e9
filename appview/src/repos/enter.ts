import type { RequestHandler } from "express";
import { requestStateOf } from "../web/request-state.tsx";
import type { CoreContext } from "./context.ts";
import { loadHeader } from "./header.ts";
import { repoOfPage, repoNotFound } from "./lookup.ts";
import { mayRead } from "./readers.ts";
import { actorIn } from "./rights.ts";

/** Stands before every page of a repository. To anyone who may not read it, a private one is absent. */
export function enterRepo(context: CoreContext): RequestHandler<{ owner: string; repo: string }> {
  return async ({ params, method, url }, response, next) => {
    const state = requestStateOf(response);
    const repo = await repoOfPage(context, params);
    if (!(await mayRead(context, repo, state.viewer))) throw repoNotFound(params);
    // The redirect is temporary, since another repository may take the name.
    if (method === "GET" && params.repo.replace(/\.git$/, "") !== repo.name)
      return response.redirect(302, repo.href + url.replace(/^\/(?=\?|$)/, ""));
    const actor = await actorIn(context, repo, state.viewer?.did);
    state.repo = await loadHeader(context, repo, actor);
    next();
  };
}
