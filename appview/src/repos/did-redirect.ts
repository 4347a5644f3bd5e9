import { parseRepoDid } from "@skein/atproto/names";
import { Router } from "express";
import { viewerOf } from "../web/request-state.tsx";
import type { CoreContext } from "./context.ts";
import { repoWithDid } from "./lookup.ts";
import { mayRead } from "./readers.ts";

/** Leads from a repository's DID to its page. To a stranger, a private one's is like any other DID. */
export function repoDidRedirect(context: CoreContext): Router {
  return Router().get("/:did", async ({ params }, response, next) => {
    const repoDid = parseRepoDid(params.did);
    const repo = repoDid && (await repoWithDid(context, repoDid));
    // Not for good: the name can change.
    if (repo && (await mayRead(context, repo, viewerOf(response))))
      response.redirect(302, repo.href);
    else next();
  });
}
