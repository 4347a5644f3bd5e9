import { objectBytes } from "@skein/git/storage";
import type { KnotContext } from "../context.ts";
import { lfsBytes } from "../lfs/objects.ts";
import type { Repo } from "./store.ts";

export async function repoBytes(context: KnotContext, repo: Repo): Promise<number> {
  return (await objectBytes(repo.folder)) + (await lfsBytes(context.db, repo));
}

export function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20)} MiB`;
}

/** Why the repository has no room for this much more, if it has not. */
export async function quotaFault(
  context: KnotContext,
  repo: Repo,
  addedBytes: number,
): Promise<string | undefined> {
  const { maxRepoBytes } = context.config;
  const total = (await repoBytes(context, repo)) + addedBytes;
  if (total <= maxRepoBytes) return undefined;
  return `${repo.name} would take ${mebibytes(total)}, and this knot's quota for a repository is ${mebibytes(maxRepoBytes)}`;
}
