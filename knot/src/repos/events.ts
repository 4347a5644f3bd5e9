import { VISIBILITY } from "@skein/forge/events/frames";
import type { EventTables } from "@skein/runtime/events/log";
import type { Transaction } from "kysely";
import type { RepoContext } from "./context.ts";
import type { RepoRow } from "./store.ts";

export const VISIBILITY_EVENT = VISIBILITY;
export const DEFAULT_BRANCH_EVENT = "dev.skein.repo.defaultBranch";

type Named = Pick<RepoRow, "ownerDid" | "rkey" | "name" | "repoDid">;

/** Says how an event names its repository, in that repository's dialect. */
export function eventAddress({ ownerDid, rkey, name, repoDid }: Named): Record<string, string> {
  const dids: Record<string, string> = repoDid
    ? { repo: repoDid, ownerDid }
    : { repoDid: ownerDid };
  return { ...dids, repoName: name, repoRkey: rkey };
}

export async function appendRepoEvent(
  { events }: Pick<RepoContext, "events">,
  tx: Transaction<EventTables>,
  repo: Named,
  nsid: string,
  fields: object,
): Promise<void> {
  await events.append(tx, nsid, { ...eventAddress(repo), ...fields });
}
