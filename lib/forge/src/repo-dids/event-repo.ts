import type { RepoAddress } from "../events/frames.ts";
import type { RecordTables } from "@skein/atproto/records/store";
import type { Kysely } from "kysely";
import { currentKey, repoOfDid, type RepoDidTables } from "./tables.ts";

export type RepoMatch = { ownerDid: string } & ({ rkey: string } | { name: string });

/** How to find the repository that an event is about. The caller checks whose word it is. */
export async function matchOf(
  db: Kysely<RepoDidTables & RecordTables>,
  { ownerDid, name, rkey, repoDid }: RepoAddress,
): Promise<RepoMatch | undefined> {
  const byDid = repoDid && (await repoOfDid(db, repoDid));
  if (byDid || !ownerDid) return byDid || undefined;
  if (rkey) return currentKey(db, { ownerDid, rkey });
  return name ? { ownerDid, name } : undefined;
}
