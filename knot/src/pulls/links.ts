import { isZeroId } from "@skein/git/ids";
import { isAncestor } from "@skein/git/refs";
import type { CoreContext } from "../core/context.ts";
import type { MovedRef } from "../push/ref-update.ts";
import type { Repo } from "../repos/store.ts";

const MAX_LINKS = 3;
const HEADS = "refs/heads/";

/**
 * Returns what a pusher is told of each new branch that has something to offer. The appview leads a
 * fork's link to its parent.
 */
export async function pullLinks(
  { config, identity }: Pick<CoreContext, "config" | "identity">,
  repo: Repo,
  moved: MovedRef[],
): Promise<string[]> {
  const created = moved.filter(
    ({ ref, oldSha, defaultRef }) =>
      isZeroId(oldSha) && ref.startsWith(HEADS) && ref !== defaultRef,
  );
  if (repo.visibility !== "public" || created.length > MAX_LINKS) return [];
  const lines: string[] = [];
  for (const { ref, newSha, defaultRef } of created) {
    if (await isAncestor(repo.folder, newSha, defaultRef)) continue;
    const sourceBranch = ref.slice(HEADS.length);
    const query = new URLSearchParams({
      source: repo.source ? "fork" : "branch",
      sourceBranch,
      targetBranch: defaultRef.slice(HEADS.length),
    });
    const page = `${config.appviewUrl}/${await identity.displayName(repo.ownerDid)}/${repo.name}`;
    lines.push(`Open a pull request for ${sourceBranch}: ${page}/pulls/new?${query}`);
  }
  return lines;
}
