import { objectBytes } from "@skein/git/storage";
import type { RepoContext } from "./context.ts";
import type { Repo } from "./store.ts";

export async function repoBytes(
  context: Pick<RepoContext, "repoExtensions">,
  repo: Repo,
): Promise<number> {
  let bytes = await objectBytes(repo.folder);
  for (const extension of context.repoExtensions)
    bytes += (await extension.storedBytes?.(repo)) ?? 0;
  return bytes;
}

export function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20)} MiB`;
}

/** Says why the repository has no room for this much more, if it has not. */
export async function quotaFault(
  context: Pick<RepoContext, "config" | "repoExtensions">,
  repo: Repo,
  addedBytes: number,
): Promise<string | undefined> {
  const { maxRepoBytes } = context.config;
  const total = (await repoBytes(context, repo)) + addedBytes;
  if (total <= maxRepoBytes) return undefined;
  return `${repo.name} would take ${mebibytes(total)}, and this knot's quota for a repository is ${mebibytes(maxRepoBytes)}`;
}
