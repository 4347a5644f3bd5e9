import { isZeroId } from "@skein/git/ids";
import { listRefs } from "@skein/git/refs";
import type { KnotContext } from "../context.ts";
import { findRepo, type Repo } from "../repos/store.ts";
import { announcePush } from "./announce.ts";
import { listIntents } from "./intents.ts";
import { endProcess } from "./process.ts";

/** Gives unfinished pushes the events for the refs that really moved. Hold the repo's lock. */
export async function settlePushes(context: KnotContext, repo: Repo): Promise<void> {
  for (const intent of await listIntents(context.db, repo)) {
    const refs = await listRefs(repo.folder);
    const changes = intent.changes.filter(
      ({ ref, oldSha, newSha }) =>
        oldSha !== newSha && refs.get(ref) === (isZeroId(newSha) ? undefined : newSha),
    );
    await announcePush(context, repo, { ...intent, changes });
  }
}

export async function settleInterruptedPushes(context: KnotContext): Promise<void> {
  for (const { ownerDid, rkey, gitProcess } of await listIntents(context.db)) {
    // A git outlives a killed knot, and would move refs after they were looked at.
    if (gitProcess) await endProcess(gitProcess);
    const repo = await findRepo(context, { ownerDid, rkey });
    if (!repo) continue;
    using _lock = await context.repoLocks.acquire(repo.folder);
    await settlePushes(context, repo).catch((err: unknown) => {
      context.log.error({ err, repo: repo.folder }, "cannot settle a push");
    });
  }
}
