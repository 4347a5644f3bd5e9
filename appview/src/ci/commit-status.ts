import { commitStatus } from "@skein/forge/ci/commit-status";
import type { Status } from "@skein/forge/ci/status";
import type { Kysely } from "kysely";
import type { Repo } from "../repos/store.ts";
import type { NumberTables } from "../threads/tables.ts";
import { type PipelineView, viewPipelines } from "./queries.ts";
import type { PipelineTables } from "./tables.ts";

/** This many count, of the pipelines that differ only in their time, such as a schedule's. */
const LATEST_OF_A_KIND = 5;

/** This says how a commit stands in the index, and which pipeline's page explains it. */
export interface CommitStatus {
  status: Status;
  /** This is the newest pipeline that gives the commit its status. */
  pipeline: PipelineView;
}

/**
 * Gives the status of each commit that has one. With `ref`, it is as that branch or tag sees it.
 */
export async function commitStatuses(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  shas: string[],
  ref?: string,
): Promise<Map<string, CommitStatus>> {
  const found = new Map<string, CommitStatus>();
  for (const [sha, all] of await pipelinesByCommit(db, repo, shas)) {
    const { status, pipeline } = commitStatus(all, ref);
    if (pipeline) found.set(sha, { status, pipeline });
  }
  return found;
}

/** Gives the status of the latest commit that had a pipeline on the branch, and is still on it. */
export async function branchStatus(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  branch: string,
): Promise<CommitStatus | undefined> {
  const ref = `refs/heads/${branch}`;
  const newest = await db
    .selectFrom("pipelines")
    .select("sha")
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey, ref }))
    .where("kind", "!=", "pull_request")
    .where("isDropped", "=", 0)
    .orderBy("rkey", "desc")
    .limit(1)
    .executeTakeFirst();
  return newest && (await commitStatuses(db, repo, [newest.sha], ref)).get(newest.sha);
}

/**
 * Gives the status of each pipeline's commit, as the commit's page has it, by the pipeline's key.
 */
export async function statusesAround(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  pipelines: PipelineView[],
): Promise<Map<string, Status>> {
  const shas = pipelines.map(({ sha }) => sha).filter(Boolean);
  const byCommit = await commitStatuses(db, repo, shas);
  return new Map(
    pipelines.map(({ rkey, sha, status }) => [rkey, byCommit.get(sha)?.status ?? status]),
  );
}

/**
 * Lists each commit's pipelines, newest first. However often a schedule has run since, the push is
 * among them.
 */
async function pipelinesByCommit(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  shas: string[],
): Promise<Map<string, PipelineView[]>> {
  if (shas.length === 0) return new Map();
  const ranked = db
    .selectFrom("pipelines")
    .selectAll()
    .select(({ fn }) =>
      fn
        .agg<number>("row_number")
        .over((over) =>
          over
            .partitionBy(["sha", "ref", "kind", "isTrusted", "workflowNames", "brokenNames"])
            .orderBy("rkey", "desc"),
        )
        .as("place"),
    )
    .where((where) => where.and({ ownerDid: repo.ownerDid, repoRkey: repo.rkey }))
    .where("sha", "in", [...new Set(shas)]);
  const rows = await db
    .selectFrom(ranked.as("ranked"))
    .selectAll()
    .where((where) =>
      where.or([
        where("place", "<=", LATEST_OF_A_KIND),
        // A re-run makes an old pipeline's result the latest.
        where.exists(
          where
            .selectFrom("statuses")
            .select("statuses.workflow")
            .whereRef("statuses.pipelineRkey", "=", "ranked.rkey")
            .where("statuses.rerunKey", "is not", null),
        ),
      ]),
    )
    .orderBy("rkey", "desc")
    .execute();
  return Map.groupBy(await viewPipelines(db, repo, rows), ({ sha }) => sha);
}
