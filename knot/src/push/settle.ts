import { isZeroId } from "@skein/git/ids";
import { listRefs } from "@skein/git/refs";
import { findRepo, type Repo } from "../repos/store.ts";
import { announcePush } from "./announce.ts";
import type { PushContext } from "./context.ts";
import { endProcess } from "./git-process.ts";
import { listIntents } from "./intents.ts";

/** Gives unfinished pushes the events for the refs that really moved. Hold the repo's lock. */
export async function settlePushes(
  context: Pick<PushContext, "db" | "config" | "events" | "pushExtensions">,
  repo: Repo,
): Promise<void> {
  for (const intent of await listIntents(context.db, repo)) {
    const refs = await listRefs(repo.folder);
    const changes = intent.changes.filter(
      ({ ref, oldSha, newSha }) =>
        oldSha !== newSha && refs.get(ref) === (isZeroId(newSha) ? undefined : newSha),
    );
    await announcePush(context, repo, { ...intent, changes });
  }
}

export async function settleInterruptedPushes(context: PushContext): Promise<void> {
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
