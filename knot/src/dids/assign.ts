import { DID_ASSIGN } from "@skein/forge/events/frames";
import { repoUri } from "@skein/atproto/names";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { transact } from "@skein/runtime/database/transact";
import type { EventTables } from "@skein/runtime/events/log";
import type { Transaction } from "kysely";
import type { CoreContext } from "../core/context.ts";
import { findRepo, listRepos, type RepoRow, updateRepo } from "../repos/store.ts";
import { mintDid } from "./mint.ts";

const CHECK_MS = 3_600_000;

/** On a knot that mints, gives each public repository that has no DID one. */
export function startAssigningDids(context: CoreContext): void {
  if (!context.config.mintPlcUrl) return;
  const { db, background } = context;
  background.loop("giving repositories DIDs", new Wakeup(), async () => {
    for (const repo of await listRepos(context, { visibility: "public" })) {
      if (repo.repoDid || background.signal.aborted) continue;
      const repoDid = await mintDid(context);
      await transact(db, async (tx) => {
        const now = await findRepo({ db: tx, config: context.config }, repo);
        if (!now || now.repoDid || !repoDid) return;
        await updateRepo(tx, now, { repoDid });
        await announceDid(context, tx, { ...now, repoDid });
      });
    }
    return CHECK_MS;
  });
}

export async function announceDid(
  { events }: Pick<CoreContext, "events">,
  tx: Transaction<EventTables>,
  repo: Pick<RepoRow, "ownerDid" | "rkey" | "name" | "repoDid">,
): Promise<void> {
  const { ownerDid, name: repoName, repoDid, rkey: repoRkey } = repo;
  const event = { ownerDid, repoName, repoDid, repoRkey, oldRepoAt: repoUri(repo) };
  if (repoDid) await events.append(tx, DID_ASSIGN, event);
}
