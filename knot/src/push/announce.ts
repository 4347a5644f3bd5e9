import { EMPTY_PIPELINE, PIPELINE } from "@skein/atproto/dialect/events";
import { isZeroId } from "@skein/git/ids";
import { resolveAll } from "@skein/git/refs";
import { syncRefs } from "@skein/git/storage";
import type { RepoEventExtras } from "@skein/lexicons/types";
import { shareThread } from "@skein/runtime/async/share-thread";
import { transact } from "@skein/runtime/database/transact";
import { printableLine } from "@skein/runtime/terminal";
import type { KnotConfig } from "../config.ts";
import type { KnotContext } from "../context.ts";
import { queueMirrors } from "../mirrors/store.ts";
import { describePush, type StartedPipeline } from "../pipelines/describe.ts";
import { listBrokenRefs, storeDiagnostics } from "../pipelines/diagnostics.ts";
import { spindleAsker } from "../pipelines/spindle.ts";
import { pullLinks } from "../pulls/links.ts";
import type { Repo } from "../repos/store.ts";
import { queueUpkeep } from "../upkeep/queue.ts";
import { settleDefaultRef } from "./default-branch.ts";
import { type PushIntent, removeIntent } from "./intents.ts";
import { planPipelines } from "./pipeline-plan.ts";
import { buildRefUpdates, type MovedRef } from "./ref-update.ts";

const KNOWN_OPTION = /^(skip-ci|ci-skip|verbose-ci|ci-verbose|as=.*)$/;

export function repoEventExtras({ sshUrl }: KnotConfig, repo: Repo): RepoEventExtras {
  return { repoRkey: repo.rkey, sshUrl: `${sshUrl}/${repo.ownerDid}/${repo.name}` };
}

/**
 * Stores the events for refs that have moved. Hold the repo's lock. Returns a function that
 * words the push's output, which may need the network and so is best called without the lock.
 */
export async function announcePush(
  context: KnotContext,
  repo: Repo,
  push: PushIntent,
): Promise<() => Promise<string[]>> {
  const { db, events, config } = context;
  const { pusherDid, options, changes } = push;
  const skipsCi = options.includes("skip-ci") || options.includes("ci-skip");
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
  const brokenRefs = await listBrokenRefs(db, repo);
  const [updates, { compiled, notices }] = await Promise.all([
    buildRefUpdates(moved, options),
    planPipelines(
      config.hostname,
      repo,
      skipsCi ? [] : moved,
      brokenRefs,
      spindleAsker(context, repo),
    ),
  ]);

  const extras = repoEventExtras(config, repo);
  const started: StartedPipeline[] = [];
  await transact(db, async (tx) => {
    for (const update of updates) {
      await shareThread();
      const { ref } = update;
      const event = await events.append(tx, "sh.tangled.git.refUpdate", { ...update, ...extras });
      await storeDiagnostics(tx, repo, compiled.get(ref), { ref, event: event.rkey });
      const { pipeline, empty } = compiled.get(ref) ?? {};
      if (empty) {
        const { rkey } = await events.append(tx, EMPTY_PIPELINE, { ...empty, ...extras });
        if (empty.brokenWorkflows?.length) started.push({ ref, rkey });
      }
      if (!pipeline) continue;
      const { rkey } = await events.append(tx, PIPELINE, { ...pipeline, ...extras });
      started.push({ ref, rkey });
    }
    await removeIntent(tx, push.id);
    if (changes.length === 0) return;
    await queueMirrors(context, tx, repo);
    await queueUpkeep(context, tx, repo);
  });

  const verdicts = [...compiled.values()].map((each) => each.verdicts);
  const verbose = options.includes("verbose-ci") || options.includes("ci-verbose");
  return async () => [
    ...(await describePush(context, repo, { verdicts, started, verbose })),
    ...(await pullLinks(context, repo, moved)),
    ...notices,
    ...options
      .filter((option) => !KNOWN_OPTION.test(option))
      .slice(0, 5)
      .map(
        (option) =>
          `note: this knot does not know the push option "${printableLine(option.slice(0, 100))}"; it has skip-ci and verbose-ci`,
      ),
  ];
}
