import { isZeroId } from "@skein/git/ids";
import { isAncestor, matchRefs } from "@skein/git/refs";
import { objectBytes, overlayEnvironment } from "@skein/git/storage";
import { whyBusy } from "../repos/extension.ts";
import { quotaFault } from "../repos/quota.ts";
import type { Repo } from "../repos/store.ts";
import type { PushContext } from "./context.ts";
import type { HookCall } from "./hooks.ts";

const MAX_REFS_IN_PUSH = 50_000;

export function protectedGlobs(repo: Repo): string[] {
  return repo.protectedBranches.split("\n").filter(Boolean);
}

/** Returns the full names of the protected branches that exist. */
export function protectedRefs(repo: Repo): Promise<Set<string>> {
  return matchRefs(
    repo.folder,
    protectedGlobs(repo).map((glob) => `refs/heads/${glob}`),
  );
}

/** Lists each reason to refuse a push. */
export async function findFaults(
  context: Pick<PushContext, "config" | "repoExtensions">,
  repo: Repo,
  { changes, quarantine }: HookCall,
  isPullMerge = false,
): Promise<string[]> {
  const busy = whyBusy(context, repo);
  if (busy) return [`${busy}; push when that is done`];
  if (changes.length > MAX_REFS_IN_PUSH)
    return [`a push moves at most ${MAX_REFS_IN_PUSH} refs, and this one has ${changes.length}`];

  const faults: string[] = [];
  const guarded = await protectedRefs(repo);
  const env = quarantine ? overlayEnvironment(quarantine) : undefined;
  for (const { ref, oldSha, newSha } of changes.filter((change) => guarded.has(change.ref))) {
    const branch = ref.replace("refs/heads/", "");
    if (isZeroId(newSha)) faults.push(`${branch} is protected, and cannot be deleted`);
    else if (!(await isAncestor(repo.folder, oldSha, newSha, env)))
      faults.push(`${branch} is protected, and cannot be force-pushed`);
    else if ((repo.requiresCi || repo.requiresApproval) && !isPullMerge)
      faults.push(`${branch} is protected, and moves only by merging a pull request`);
  }
  // A push that brings nothing, such as a deletion, is welcome in a full repository.
  const incoming = quarantine ? await objectBytes(repo.folder, quarantine) : 0;
  const overQuota = incoming > 0 && (await quotaFault(context, repo, incoming));
  return overQuota ? [...faults, overQuota] : faults;
}
