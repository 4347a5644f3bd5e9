// A branch's status must not come from a commit that has left the branch.
import type { Push } from "@skein/atproto/dialect/events";
import type { RepoId } from "@skein/atproto/names";
import { isZeroId } from "@skein/git/ids";
import type { Kysely } from "kysely";
import { detailsOf, DROPPED_PATTERN } from "./details.ts";
import type { PipelineTables } from "./tables.ts";

/** Marks the pipelines of the commits that a push took off its branch, and unmarks its new tip's. */
export async function noteBranchMove(
  db: Kysely<PipelineTables>,
  { ownerDid, rkey: repoRkey }: RepoId,
  { ref, newSha, droppedCommits }: Push,
  eventRkey: string,
): Promise<void> {
  if (!ref.startsWith("refs/heads/")) return;
  const earlier = db
    .selectFrom("pipelines")
    .select(["knot", "rkey", "sha", "details"])
    .where((where) => where.and({ ownerDid, repoRkey, ref }))
    .where("rkey", "<", eventRkey);
  const standing = earlier.where("details", "not like", DROPPED_PATTERN);
  const changing = [earlier.where("sha", "=", newSha).where("details", "like", DROPPED_PATTERN)];
  if (isZeroId(newSha)) changing.push(standing);
  else if (droppedCommits?.length) changing.push(standing.where("sha", "in", droppedCommits));

  for (const query of changing) {
    for (const { knot, rkey, sha, details } of await query.execute()) {
      const marked = { ...detailsOf({ details }), isDropped: sha !== newSha };
      await db
        .updateTable("pipelines")
        .set({ details: JSON.stringify(marked) })
        .where((where) => where.and({ knot, rkey }))
        .execute();
    }
  }
}
