import type { Transaction } from "kysely";
import type { KnotContext } from "../context.ts";
import type { KnotTables } from "../database.ts";
import type { RepoRow } from "./store.ts";

export const VISIBILITY_EVENT = "dev.skein.repo.visibility";

/** Appends one of Skein's own events, which name a repository as a ref update does. */
export async function appendRepoEvent(
  { events }: KnotContext,
  tx: Transaction<KnotTables>,
  repo: Pick<RepoRow, "ownerDid" | "rkey" | "name">,
  nsid: string,
  fields: object,
): Promise<void> {
  const names = { repoDid: repo.ownerDid, repoName: repo.name, repoRkey: repo.rkey };
  await events.append(tx, nsid, { ...names, ...fields });
}
