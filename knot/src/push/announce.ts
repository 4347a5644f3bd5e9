import { isZeroId } from "@skein/git/ids";
import { resolveCommit } from "@skein/git/refs";
import type { RefUpdate, RepoEventExtras } from "@skein/lexicons/types";
import { transact } from "@skein/runtime/database/transact";
import type { KnotContext } from "../context.ts";
import { type Compiled, compilePush } from "../pipelines/compile.ts";
import { describePush, type StartedPipeline } from "../pipelines/describe.ts";
import type { Repo } from "../repos/store.ts";
import { settleDefaultRef } from "./default-branch.ts";
import { type PushIntent, removeIntent } from "./intents.ts";
import { buildRefUpdate } from "./ref-update.ts";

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
  const { pusherDid, options } = push;
  const skipsCi = options.includes("skip-ci") || options.includes("ci-skip");
  const defaultRef = await settleDefaultRef(repo.folder, push.changes);

  const refs: [RefUpdate, Compiled | undefined][] = [];
  for (const change of push.changes) {
    const commit = isZeroId(change.newSha)
      ? undefined
      : await resolveCommit(repo.folder, change.newSha);
    const moved = { ...change, repo, pusherDid, defaultRef, commit };
    refs.push(
      await Promise.all([
        buildRefUpdate(moved),
        skipsCi ? undefined : compilePush(config.hostname, moved),
      ]),
    );
  }

  const extras: RepoEventExtras = {
    repoRkey: repo.rkey,
    sshUrl: `${config.sshUrl}/${repo.ownerDid}/${repo.name}`,
  };
  const started: StartedPipeline[] = [];
  await transact(db, async (tx) => {
    for (const [update, compiled] of refs) {
      await events.append(tx, "sh.tangled.git.refUpdate", { ...update, ...extras });
      if (!compiled?.pipeline) continue;
      const { rkey } = await events.append(tx, "sh.tangled.pipeline", {
        ...compiled.pipeline,
        ...extras,
      });
      started.push({ ref: update.ref, rkey });
    }
    await removeIntent(tx, push.id);
  });

  const verdicts = refs.flatMap(([, compiled]) => (compiled ? [compiled.verdicts] : []));
  const verbose = options.includes("verbose-ci") || options.includes("ci-verbose");
  return () => describePush(context, repo, { verdicts, started, verbose });
}
