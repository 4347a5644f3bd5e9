import { repoUri } from "@skein/atproto/names";
import { moveRows, type RepoPlace } from "@skein/forge/repo-dids/renames";
import type { RepoDidHooks } from "@skein/forge/repo-dids/resolver";
import { type AnyTables, anyTables } from "@skein/runtime/database/tables";
import type { CoreTables } from "./context.ts";

/** The core's columns that name a repository. */
const CORE_COLUMNS: RepoPlace<CoreTables>[] = [
  ["repos", "ownerDid", "rkey"],
  ["repos", "uri"],
  ["repos", "source"],
  ["formerNames", "ownerDid", "rkey"],
  ["privateRepos", "uri"],
  ["hidden", "subject"],
  ["collaborators", "did", "repoRkey"],
  ["stars", "subject"],
];

/** Keeps the index in step when a repository changes its record key, or has its DID confirmed. */
export function didHooks(featureColumns: RepoPlace<AnyTables>[]): RepoDidHooks<CoreTables> {
  return {
    move: (tx, from, to) => moveRows(anyTables(tx), [...CORE_COLUMNS, ...featureColumns], from, to),
    async onConfirmed(tx, repo, repoDid) {
      await tx.updateTable("repos").set({ repoDid: null }).where("repoDid", "=", repoDid).execute();
      await tx.updateTable("repos").set({ repoDid }).where("uri", "=", repoUri(repo)).execute();
    },
  };
}
