import { moveRows, type RepoPlace } from "@skein/forge/repo-dids/renames";
import type { RepoDidHooks } from "@skein/forge/repo-dids/resolver";
import type { CollaboratorTables } from "@skein/forge/access/collaborators";
import type { SpindleContext } from "../context.ts";
import type { SpindleTables } from "../database.ts";

/** Every column that names a repository, but for those of secrets. */
const PLACES: RepoPlace<SpindleTables & CollaboratorTables>[] = [
  ["repos", "ownerDid", "rkey"],
  ["limitedLogs", "ownerDid", "rkey"],
  ["compiledPushes", "ownerDid", "rkey"],
  ["latestRounds", "ownerDid", "rkey"],
  ["collaborators", "did", "repoRkey"],
  ["jobs", "ownerDid", "repoRkey"],
  ["skips", "ownerDid", "repoRkey"],
  ["flakes", "ownerDid", "repoRkey"],
  ["artifacts", "ownerDid", "repoRkey"],
  ["caches", "ownerDid", "repoRkey"],
];

export function repoDidHooks({ secrets }: SpindleContext): RepoDidHooks<SpindleTables> {
  return {
    async move(tx, from, to) {
      await moveRows(tx as never, PLACES, from, to);
      await secrets.move(tx, from, to);
    },
    async onConfirmed(tx, { ownerDid, rkey }, repoDid) {
      await tx
        .updateTable("repos")
        .set({ repoDid })
        .where((where) => where.and({ ownerDid, rkey }))
        .execute();
    },
  };
}
