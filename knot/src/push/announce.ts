import { isZeroId } from "@skein/git/ids";
import { resolveAll } from "@skein/git/refs";
import { syncRefs } from "@skein/git/storage";
import type { RepoEventExtras } from "@skein/lexicons/types";
import { shareThread } from "@skein/runtime/async/share-thread";
import { transact } from "@skein/runtime/database/transact";
import type { KnotConfig } from "../config.ts";
import type { Repo } from "../repos/store.ts";
import type { PushContext } from "./context.ts";
import { settleDefaultRef } from "./default-branch.ts";
import type { PushMessages } from "./extension.ts";
import { type PushIntent, removeIntent } from "./intents.ts";
import { readPushOptions, describeUnknownOptions } from "./options.ts";
import { buildRefUpdates, type MovedRef } from "./ref-update.ts";

/**
 * Stores the events for refs that have moved. Hold the repo's lock. Returns a function that
 * words the push's output, which may need the network and so is best called without the lock.
 */
export async function announcePush(
  context: Pick<PushContext, "db" | "config" | "events" | "pushExtensions">,
  repo: Repo,
  push: PushIntent,
): Promise<() => Promise<string[]>> {
  const { db, events, config, pushExtensions } = context;
  const { pusherDid, options, changes } = push;
  await syncRefs(
    repo.folder,
    changes.map(({ ref }) => ref),
  );
  const defaultRef = await settleDefaultRef(repo.folder, changes);
  const commits = await resolveAll(
    repo.folder,
    changes.map(({ newSha }) => `${newSha}^{commit}`),
  );
  const moved = changes.map((change, index): MovedRef => {
    const commit = isZeroId(change.newSha) ? undefined : commits[index];
    return { ...change, repo, pusherDid, defaultRef, commit };
  });
  const applied = { repo, moved, options: readPushOptions(options) };
  const [updates, works] = await Promise.all([
    buildRefUpdates(moved, options),
    Promise.all(pushExtensions.map((prepare) => prepare(applied))),
  ]);

  const extras = repoEventExtras(config, repo);
  await transact(db, async (tx) => {
    for (const update of updates) {
      await shareThread();
      const event = await events.append(tx, "sh.tangled.git.refUpdate", { ...update, ...extras });
      for (const work of works) await work.storeRef?.(tx, update.ref, event.rkey);
    }
    await removeIntent(tx, push.id);
    if (changes.length > 0) for (const work of works) await work.store?.(tx);
  });

  return async () => {
    const messages: PushMessages[] = [];
    for (const work of works) messages.push((await work.describe?.()) ?? {});
    return [
      ...messages.flatMap(({ results = [] }) => results),
      ...messages.flatMap(({ notes = [] }) => notes),
      ...describeUnknownOptions(options),
      ...messages.flatMap(({ warnings = [] }) => warnings),
    ];
  };
}

export function repoEventExtras({ sshUrl }: KnotConfig, repo: Repo): RepoEventExtras {
  return { repoRkey: repo.rkey, sshUrl: `${sshUrl}/${repo.ownerDid}/${repo.name}` };
}
