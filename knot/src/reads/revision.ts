import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { findEntry, type TreeEntry } from "@skein/git/objects";
import { resolveForReader } from "@skein/git/ref-lists";
import { BadRepoPath, locateRepo, OwnerUnresolved, RepoNotFound } from "../access/locate.ts";
import type { CoreContext } from "../core/context.ts";
import type { Repo } from "../repos/store.ts";

interface Read<Input> {
  input: { repo: string } & Input;
  caller: string | undefined;
}

/** A read is about one path at one commit of a repository. */
export interface Revision extends Repo {
  commit: string;
  /** This is the query's path, with no empty segments. The root is empty. */
  path: string;
}

/** Every read starts here, so a repository that the caller may not read looks absent. */
export function openRepo(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  { input, caller }: Read<object>,
  tag = "RepoNotFound",
): Promise<Repo> {
  return locateRepo(context, input.repo, caller).catch((error: unknown) => {
    if (error instanceof BadRepoPath) throw invalidRequest(error.message);
    if (error instanceof OwnerUnresolved)
      throw new XrpcError(502, "UpstreamFailure", error.message);
    throw error instanceof RepoNotFound ? new XrpcError(404, tag, error.message) : error;
  });
}

/** Opens a repository for the methods in which Tangled answers an unknown one with an empty 204. */
export function openListedRepo(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  call: Read<object>,
): Promise<Repo> {
  return openRepo(context, call).catch((error: unknown) => {
    throw error instanceof XrpcError && error.status === 404
      ? new XrpcError(204, error.tag, error.message)
      : error;
  });
}

export async function commitOf({ folder, name }: Repo, ref: string | undefined): Promise<string> {
  const commit = await resolveForReader(folder, ref || "HEAD");
  if (!commit)
    throw new XrpcError(404, "RefNotFound", `"${ref || "HEAD"}" names no commit in ${name}`);
  return commit;
}

/**
 * Returns the commit that a query's `repo` and `ref` name. Tangled calls an unknown repo
 * `RefNotFound` too.
 */
export async function openRevision(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  call: Read<{ ref?: string; path?: string }>,
): Promise<Revision> {
  const repo = await openRepo(context, call, "RefNotFound");
  const segments = (call.input.path ?? "").split("/").filter(Boolean);
  if (segments.some((name) => /^\.\.?$|\0/.test(name))) {
    throw invalidRequest("a path has no `.` or `..` segment, and no NUL");
  }
  return { ...repo, commit: await commitOf(repo, call.input.ref), path: segments.join("/") };
}

/** Returns a file, a link or a submodule. */
export async function fileOf({ folder, commit, path }: Revision): Promise<TreeEntry> {
  const entry = path ? await findEntry(folder, commit, path) : undefined;
  if (entry && entry.type !== "tree") return entry;
  throw new XrpcError(404, "FileNotFound", `there is no file ${path} at that commit`);
}

export function pageOf({ limit = 50, cursor = "" }: { limit?: number; cursor?: string }): {
  limit: number;
  skip: number;
} {
  return { limit, skip: /^\d{1,9}$/.test(cursor) ? Number(cursor) : 0 };
}
