import { listMaintainers } from "@skein/forge/access/collaborators";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { serverClient, type Viewer } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import { PageError } from "../web/page-error.ts";
import type { RepoView } from "./lookup.ts";

const TIMEOUT_MS = 4000;

/** A private repository's knot may know of readers that the index does not. */
export async function mayRead(
  context: AppviewContext,
  repo: RepoView,
  viewer: Viewer | undefined,
): Promise<boolean> {
  if (!repo.isPrivate) return true;
  if (!viewer) return false;
  if ((await listMaintainers(context.db, repo)).includes(viewer.did)) return true;
  return serverClient(context, "knot", repo.knot, { viewer, timeoutMs: TIMEOUT_MS })
    .query("dev.skein.repo.getAccess", { repo: `${repo.ownerDid}/${repo.name}` })
    .then(({ level }) => level !== "none")
    .catch((error: unknown) => {
      if (error instanceof XrpcError || error instanceof PageError) return false;
      throw error;
    });
}
