import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { resolveCommit } from "@skein/git/refs";
import type { KnotContext } from "../context.ts";
import { BadRepoPath, locateRepo, OwnerUnresolved, RepoNotFound } from "../repos/locate.ts";

export interface Revision {
  folder: string;
  commit: string;
}

/** The commit that a query's `repo` and `ref` name. Tangled calls an unknown repo `RefNotFound` too. */
export async function openRevision(
  context: KnotContext,
  input: { repo: string; ref?: string },
): Promise<Revision> {
  const { folder } = await locateRepo(context, input.repo).catch((error: unknown) => {
    if (error instanceof BadRepoPath) throw invalidRequest(error.message);
    if (error instanceof OwnerUnresolved)
      throw new XrpcError(502, "UpstreamFailure", error.message);
    throw error instanceof RepoNotFound ? new XrpcError(404, "RefNotFound", error.message) : error;
  });
  const ref = input.ref || "HEAD";
  const commit = await resolveCommit(folder, ref);
  if (!commit) throw new XrpcError(404, "RefNotFound", `${ref} names no commit in ${input.repo}`);
  return { folder, commit };
}
