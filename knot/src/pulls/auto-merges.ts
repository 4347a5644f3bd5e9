// Stores maintainers' requests to merge a pull once it is ready.
import type { RepoId } from "@skein/atproto/names";
import { AUTO_MERGE_CHANGED } from "@skein/forge/pulls/events";
import type { Defs } from "@skein/lexicons/types";
import { deleteRows, selectRows } from "@skein/runtime/database/rows";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import type { Kysely } from "kysely";
import { appendRepoEvent } from "../repos/events.ts";
import { idOf, type Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import type { MergeRequest } from "./merge.ts";
import type { AutoMerge, PullTables } from "./tables.ts";

/** A merge that waits. A later round may repeat a patch, so each pull's round is also kept by number. */
export interface StandingRequest extends MergeRequest {
  numbers: Record<string, number>;
}

export function requestOf({ requestJson }: AutoMerge): StandingRequest {
  return JSON.parse(requestJson);
}

export async function findAutoMerge(
  db: Kysely<PullTables>,
  repo: RepoId,
  pull: string,
): Promise<AutoMerge | undefined> {
  return (await selectRows(db, "autoMerges", { ...idOf(repo), pull }))[0];
}

export async function describeAutoMerge(
  db: Kysely<PullTables>,
  repo: RepoId,
  pull: string,
): Promise<Defs["dev.skein.pull.defs#autoMerge"] | undefined> {
  const found = await findAutoMerge(db, repo, pull);
  if (!found) return undefined;
  const { mergerDid, dropped } = found;
  return { mergerDid, method: requestOf(found).method, dropped: dropped ?? undefined };
}

/** Replaces a pull's request, or removes it. */
export function storeAutoMerge(
  context: Pick<PullContext, "db" | "events" | "pullsChanged">,
  repo: Repo,
  pull: string,
  request: Omit<AutoMerge, keyof RepoId | "pull"> | undefined,
): Promise<void> {
  const key = { ...idOf(repo), pull };
  return transact(context.db, async (tx) => {
    await deleteRows(tx, "autoMerges", key);
    if (request)
      await tx
        .insertInto("autoMerges")
        .values({ ...request, ...key })
        .execute();
    await appendRepoEvent(context, tx, repo, AUTO_MERGE_CHANGED, { pull });
    afterCommit(tx, context.pullsChanged.notify);
  });
}
