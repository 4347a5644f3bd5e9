// A branch's status must not come from a commit that has left the branch.
import type { RepoId } from "@skein/atproto/names";
import type { Push } from "@skein/forge/events/frames";
import { isZeroId } from "@skein/git/ids";
import type { Kysely } from "kysely";
import type { PipelineTables } from "./tables.ts";

/** Notes which pipelines' commits a push took off its branch, and that its new tip is on it. */
export async function noteBranchMove(
  db: Kysely<PipelineTables>,
  { ownerDid, rkey: repoRkey }: RepoId,
  { ref, newSha, droppedCommits }: Push,
  eventRkey: string,
): Promise<void> {
  if (!ref.startsWith("refs/heads/")) return;
  const earlier = db
    .updateTable("pipelines")
    .where((where) => where.and({ ownerDid, repoRkey, ref }))
    .where("rkey", "<", eventRkey);
  const drop = earlier.set({ isDropped: 1 });
  if (isZeroId(newSha)) await drop.execute();
  else await earlier.set({ isDropped: 0 }).where("sha", "=", newSha).execute();
  if (droppedCommits?.length) await drop.where("sha", "in", droppedCommits).execute();
}
