import { isZeroId } from "@skein/git/ids";
import { headRef, type RefChange, resolveCommit, setHeadRef } from "@skein/git/refs";

const USUAL_DEFAULTS = ["refs/heads/main", "refs/heads/master"];

/** Returns the default ref. If that branch does not exist, a pushed one takes its place. */
export async function settleDefaultRef(folder: string, changes: RefChange[]): Promise<string> {
  const current = await headRef(folder);
  const pushed = changes
    .filter(({ ref, newSha }) => ref.startsWith("refs/heads/") && !isZeroId(newSha))
    .map(({ ref }) => ref);
  const candidate = USUAL_DEFAULTS.find((ref) => pushed.includes(ref)) ?? pushed[0];
  if (!candidate || pushed.includes(current) || (await resolveCommit(folder, current)))
    return current;
  await setHeadRef(folder, candidate);
  return candidate;
}
