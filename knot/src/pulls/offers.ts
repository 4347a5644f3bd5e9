// Remembers which branches here have a pull request, so that a push to one can say how to resubmit.
import { parseRepoUri } from "@skein/atproto/names";
import { loadTeam } from "@skein/forge/access/collaborators";
import { parsePullUri, type Pull } from "@skein/forge/pulls/record";
import { isZeroId } from "@skein/git/ids";
import { selectRows } from "@skein/runtime/database/rows";
import type { Kysely } from "kysely";
import type { MovedRef } from "../push/ref-update.ts";
import { findRepo, idOf, type Repo, type RepoTables } from "../repos/store.ts";
import type { PullContext } from "./context.ts";
import type { PullTables } from "./tables.ts";

const MAX_HINTS = 3;

export async function noteOffer(
  store: { db: Kysely<RepoTables & PullTables>; config: { scanPath: string } },
  pull: string,
  { source, target, rounds }: Pull,
): Promise<void> {
  const id = source && parseRepoUri(source.repo ?? target.repo);
  const repo = id && (await findRepo(store, id));
  if (!source || !repo) return;
  const offer = { ...idOf(repo), branch: source.branch, sha: rounds.at(-1)?.sha ?? "" };
  await store.db
    .insertInto("offeredBranches")
    .values({ ...offer, pull, isEnded: 0 })
    .onConflict((conflict) => conflict.column("pull").doUpdateSet(offer))
    .execute();
}

/** Anyone's word will do, since the target's team may be unknown here and only a hint depends on it. */
export async function endOffer(
  db: Kysely<PullTables>,
  pull: string,
  isEnded: boolean,
): Promise<void> {
  await db
    .updateTable("offeredBranches")
    .set({ isEnded: Number(isEnded) })
    .where("pull", "=", pull)
    .execute();
}

export async function forgetOffer(db: Kysely<PullTables>, pull: string): Promise<void> {
  await db.deleteFrom("offeredBranches").where("pull", "=", pull).execute();
}

/** Returns what a pusher is told of each pull that the push has left behind. */
export async function resubmitHints(
  { db, config, identity }: Pick<PullContext, "db" | "config" | "identity">,
  repo: Repo,
  moved: MovedRef[],
): Promise<string[]> {
  if (repo.visibility !== "public") return [];
  const tips = new Map(moved.map((each) => [each.ref, each]));
  const offers = await selectRows(db, "offeredBranches", { ...idOf(repo), isEnded: 0 });
  // The pulls of a stack share an author and a branch, and are resubmitted together.
  const stacks = Map.groupBy(
    offers.filter(({ branch }) => tips.has(`refs/heads/${branch}`)),
    ({ pull, branch }) => `${parsePullUri(pull)?.did} ${branch}`,
  );
  const hints: string[] = [];
  for (const stack of stacks.values()) {
    const top = stack.at(-1);
    const key = top && parsePullUri(top.pull);
    const push = tips.get(`refs/heads/${top?.branch}`);
    if (!key || !push || isZeroId(push.newSha)) continue;
    if (stack.some(({ sha }) => sha === push.newSha)) continue;
    const isOwn = key.did === push.pusherDid;
    // A stranger's pull from this branch is no concern of whoever pushes to it.
    if (!isOwn && !(await loadTeam(db, repo)).allows(key.did, "repo.push")) continue;
    const page = `${config.appviewUrl}/pull/${key.did}/${key.rkey}`;
    hints.push(
      `The pull request from ${top.branch} does not have this push yet.`,
      isOwn
        ? `  Run "skein pr resubmit", or choose Resubmit at ${page}`
        : `  Its author, ${await identity.displayName(key.did)}, can resubmit it at ${page}`,
    );
    if (hints.length === 2 * MAX_HINTS) break;
  }
  return hints;
}
