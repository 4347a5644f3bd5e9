import { accessLevel, type Level, type Visitor } from "../access/levels.ts";
import type { CoreContext } from "../core/context.ts";
import { listRepos, type Repo } from "../repos/store.ts";

/** This is one line of a visitor's list of repositories. */
export interface ReadableRepo {
  repo: Repo;
  /** The path starts with the owner's handle. */
  path: string;
  level: Level;
}

export async function readableRepos(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  visitor: Visitor,
): Promise<ReadableRepo[]> {
  const found: ReadableRepo[] = [];
  for (const [ownerDid, repos] of Map.groupBy(await listRepos(context, {}), (r) => r.ownerDid)) {
    const owner = await context.identity.displayName(ownerDid);
    for (const repo of repos) {
      const level = await accessLevel(context, repo, visitor);
      if (level !== "none") found.push({ repo, level, path: `${owner}/${repo.name}` });
    }
  }
  return found.sort((a, b) => a.path.localeCompare(b.path));
}
