import { listAddedLfsTargets } from "@skein/git/lfs-pointers";
import { describeError, UserError } from "@skein/runtime/errors";
import { adoptObjects } from "../lfs/adopt.ts";
import { listLfsObjects } from "../lfs/objects.ts";
import type { Repo } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import { cloneUrlOf } from "./source.ts";
import { type BuiltRound, pullOf } from "./store.ts";

/** Copies the LFS objects that a round points at from its fork, once a maintainer wants them. */
export async function adoptRoundObjects(
  context: PullContext,
  repo: Repo,
  round: BuiltRound,
  maintainer: string,
): Promise<void> {
  const added = await listAddedLfsTargets(repo.folder, round);
  if (added.length === 0) return;
  const known = new Set((await listLfsObjects(context.db, repo)).map(({ oid }) => oid));
  const missing = added.filter(({ oid }) => !known.has(oid));
  if (missing.length === 0) return;
  const fork = pullOf(round).source?.repo;
  const url =
    fork &&
    (await cloneUrlOf(context, fork).catch((error: unknown) => {
      throw new UserError(`cannot find the fork that has the LFS files: ${describeError(error)}`);
    }));
  await adoptObjects(context, repo, missing, maintainer, url);
}
