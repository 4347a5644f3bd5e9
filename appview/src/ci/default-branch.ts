// Which branch a repository's status follows. The index keeps it, so that a list needs no knot.
import type { RepoId } from "@skein/atproto/names";
import type { Kysely } from "kysely";
import { KnotReader } from "../repos/knot.ts";
import type { RepoView } from "../repos/lookup.ts";
import { branchStatus, type CommitStatus } from "./commit-status.ts";
import type { CiContext } from "./context.ts";
import { listPipelines } from "./queries.ts";
import type { PipelineTables } from "./tables.ts";

const KNOT_TIMEOUT_MS = 1000;

export async function noteDefaultBranch(
  db: Kysely<PipelineTables>,
  { ownerDid, rkey: repoRkey }: RepoId,
  branch: string,
): Promise<void> {
  if (!branch) return;
  await db
    .insertInto("defaultBranches")
    .values({ ownerDid, repoRkey, branch })
    .onConflict((conflict) => conflict.columns(["ownerDid", "repoRkey"]).doUpdateSet({ branch }))
    .execute();
}

/** Gives the status of the default branch. */
export async function repoStatus(
  context: CiContext,
  repo: RepoView,
): Promise<CommitStatus | undefined> {
  const known = await context.db
    .selectFrom("defaultBranches")
    .select("branch")
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }))
    .executeTakeFirst();
  const branch = known?.branch ?? (await askKnot(context, repo));
  return branch ? branchStatus(context.db, repo, branch) : undefined;
}

/** This is for a repository whose pipelines were all indexed before default branches were. */
async function askKnot(context: CiContext, repo: RepoView): Promise<string | undefined> {
  if ((await listPipelines(context.db, repo, { limit: 1 })).length === 0) return undefined;
  const answer = await new KnotReader(context, repo, undefined)
    .read("sh.tangled.repo.getDefaultBranch", {}, KNOT_TIMEOUT_MS)
    .catch(() => undefined);
  if (answer) await noteDefaultBranch(context.db, repo, answer.name);
  return answer?.name;
}
