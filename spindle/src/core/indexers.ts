import type { RepoId } from "@skein/atproto/names";
import type { Indexer } from "@skein/atproto/records/indexer";
import { collaboratorIndexer } from "@skein/forge/access/collaborators";
import { moveRows } from "@skein/forge/repo-dids/renames";
import { afterCommit } from "@skein/runtime/database/transact";
import type { Kysely, Transaction } from "kysely";
import { MEMBER_COLLECTION } from "../access/admission.ts";
import { repoIndexer } from "../repos/attached.ts";
import type { CoreContext } from "./context.ts";
import type { CoreTables } from "./tables.ts";

/** These keep the spindle's members, their attached repositories and their collaborators. */
export function coreIndexers({
  config,
  members,
  records,
  reposChanged,
}: Pick<CoreContext, "config" | "members" | "records" | "reposChanged">): Indexer<CoreTables>[] {
  const onChange = <Tables>(tx: Transaction<Tables>): void => afterCommit(tx, reposChanged.notify);
  const accepts = (db: Kysely<CoreTables>, did: string): Promise<boolean> =>
    members.includes(db, did);
  return [
    members.indexer(MEMBER_COLLECTION, records, onChange),
    collaboratorIndexer(records, accepts),
    { ...repoIndexer(config.hostname, onChange), accepts },
  ];
}

export function moveCoreRows(tx: Kysely<CoreTables>, from: RepoId, to: RepoId): Promise<void> {
  return moveRows(
    tx,
    [
      ["repos", "ownerDid", "rkey"],
      ["collaborators", "did", "repoRkey"],
      ["privateRepos", "ownerDid", "rkey"],
      ["jobs", "ownerDid", "repoRkey"],
    ],
    from,
    to,
  );
}
