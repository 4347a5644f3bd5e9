import { XrpcError } from "@skein/atproto/xrpc/error";
import { can } from "@skein/forge/access/policy";
import { serverClient } from "../auth/viewer.ts";
import { PageError } from "../web/page-error.ts";
import type { Viewer } from "../web/request-state.tsx";
import type { CoreContext } from "./context.ts";
import type { RepoView } from "./lookup.ts";
import { allows } from "./rights.ts";

const TIMEOUT_MS = 4000;

/** Asks no knot, so it knows only of the readers that records name. */
export async function indexAllowsRead(
  context: Pick<CoreContext, "db">,
  repo: RepoView,
  did: string | undefined,
): Promise<boolean> {
  // What anyone may read needs no look at the team.
  return (
    can({ did, role: undefined }, "repo.read", repo) ||
    allows(context, repo, did, "repo.read", repo)
  );
}

/** A private repository's knot may know of readers that the index does not. */
export async function mayRead(
  context: CoreContext,
  repo: RepoView,
  viewer: Viewer | undefined,
): Promise<boolean> {
  if (await indexAllowsRead(context, repo, viewer?.did)) return true;
  if (!viewer) return false;
  return serverClient(context, "knot", repo.knot, { viewer, timeoutMs: TIMEOUT_MS })
    .query("dev.skein.repo.getAccess", { repo: `${repo.ownerDid}/${repo.name}` })
    .then(({ level }) => level !== "none")
    .catch((error: unknown) => {
      if (error instanceof XrpcError || error instanceof PageError) return false;
      throw error;
    });
}
