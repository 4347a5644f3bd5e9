// Tangled's later knot does not announce pull requests, so the spindle follows their records.
import { ifOffered } from "@skein/forge/repo-dids/knot";
import { parseRepoUri, recordUri, repoUri } from "@skein/atproto/names";
import type { Indexer } from "@skein/atproto/records/indexer";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { loadTeam } from "@skein/forge/access/collaborators";
import { downloadPatch, lastCommitOf } from "@skein/forge/pulls/patch";
import { patchOf, PULL, readPull } from "@skein/forge/pulls/record";
import type { Wakeup } from "@skein/runtime/async/wakeup";
import { afterCommit, transact } from "@skein/runtime/database/transact";
import { describeError, UserError } from "@skein/runtime/errors";
import { CLOCK_SKEW_MS } from "@skein/runtime/events/frame";
import { knotClient } from "../access/knot-client.ts";
import type { CoreTables } from "../core/tables.ts";
import { type AttachedRepo, findAttached } from "../repos/attached.ts";
import { type Compiled, compileFromKnot, pullRequestOf } from "./compile-commit.ts";
import type { IntakeContext } from "./context.ts";
import { announceAndQueue, isFirstForPull } from "./pipelines.ts";
import type { LatestRound, PullTables } from "./pull-table.ts";

const RETRY_MS = 60_000;
const MAX_TRIES = 10;

/** Notes each new round of a maintainer's pull from a branch. */
export function pullIndexer(
  { members }: Pick<IntakeContext, "members">,
  due: Wakeup,
): Indexer<CoreTables & PullTables, typeof PULL> {
  return {
    collection: PULL,
    async accepts(db, did) {
      const grants = db.selectFrom("collaborators").select("rkey");
      const grant = await grants.where("subject", "=", did).limit(1).executeTakeFirst();
      return grant !== undefined || members.includes(db, did);
    },
    async remove(tx, key) {
      await tx.deleteFrom("latestRounds").where("pull", "=", recordUri(PULL, key)).execute();
    },
    async put(tx, record) {
      const { source, target, rounds } = readPull(record.value);
      const round = rounds.at(-1);
      const id = parseRepoUri(target.repo);
      const repo = id && (await findAttached(tx, id));
      if (!repo?.repoDid || !round || !source || source.repo) return;
      // A backfill also lists the pulls from before the repository came here.
      if (!(Date.parse(round.createdAt) >= Date.parse(repo.since) - CLOCK_SKEW_MS)) return;
      const row: LatestRound = {
        pull: recordUri(PULL, record),
        authorDid: record.did,
        ownerDid: repo.ownerDid,
        rkey: repo.rkey,
        sourceBranch: source.branch,
        targetBranch: target.branch,
        patch: patchOf(round),
        sha: round.sha ?? null,
        triesLeft: MAX_TRIES,
      };
      await tx
        .insertInto("latestRounds")
        .values(row)
        .onConflict((conflict) =>
          conflict.column("pull").doUpdateSet(row).where("latestRounds.patch", "!=", row.patch),
        )
        .execute();
      afterCommit(tx, due.notify);
    },
  };
}

/** Returns when to look again, if a knot or a PDS did not answer. */
export async function startRounds(context: IntakeContext): Promise<number | undefined> {
  const { db, log } = context;
  const rounds = await db
    .selectFrom("latestRounds")
    .selectAll()
    .where("triesLeft", ">", 0)
    .execute();
  let retryMs: number | undefined;
  for (const round of rounds) {
    const { pull, patch } = round;
    const repo = await findAttached(db, round);
    let triesLeft = 0;
    const pipeline =
      repo &&
      (await compileRound(context, repo, round).catch((error: unknown) => {
        log.warn({ pull, reason: describeError(error) }, "cannot read a pull's workflows");
        if (!(error instanceof XrpcError) || error.status >= 500) triesLeft = round.triesLeft - 1;
        return undefined;
      }));
    if (triesLeft > 0) retryMs = RETRY_MS;
    await transact(db, async (tx) => {
      await tx
        .updateTable("latestRounds")
        .set({ triesLeft })
        .where((where) => where.and({ pull, patch }))
        .execute();
      if (repo && pipeline?.workflows.length && (await isFirstForPull(tx, repo, pipeline)))
        await announceAndQueue(context, tx, repo, pipeline);
    });
  }
  return retryMs;
}

async function compileRound(
  context: IntakeContext,
  repo: AttachedRepo,
  { pull, authorDid, sourceBranch, targetBranch, patch, sha }: LatestRound,
): Promise<Compiled | undefined> {
  if (!repo.repoDid || !(await loadTeam(context.db, repo)).allows(authorDid, "ci.approve")) return;
  // A Skein knot starts its pulls' runs itself.
  const knot = knotClient(context, repo.knot);
  if (await ifOffered(knot.query("dev.skein.repo.getAccess", { repo: repoUri(repo) }))) return;
  const sourceSha =
    sha ?? lastCommitOf((await downloadPatch(context, authorDid, patch)).toString("latin1"));
  if (!sourceSha) throw new UserError("the patch names no commit");
  const request = pullRequestOf({ pull, sourceBranch, targetBranch, sourceSha });
  return compileFromKnot(context, repo, repo.repoDid, request);
}
