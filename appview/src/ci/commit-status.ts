import { countedResults, type Result } from "@skein/forge/ci/commit-status";
import { followsRound } from "@skein/forge/ci/occasion";
import { combine, type Status } from "@skein/forge/ci/status";
import type { Kysely } from "kysely";
import type { Repo } from "../repos/store.ts";
import type { NumberTables } from "../threads/tables.ts";
import { type PipelineView, viewPipelines } from "./queries.ts";
import type { PipelineTables } from "./tables.ts";

/** Of pipelines that differ only in their time, such as a schedule's. */
const LATEST_OF_A_KIND = 5;

export interface CommitStatus {
  status: Status;
  /** The one to open: the newest that gives the commit its status. */
  pipeline: PipelineView;
}

/** For those of the commits that have one. With `ref`, as that branch or tag sees them. */
export async function commitStatuses(
  db: Kysely<PipelineTables & NumberTables>,
  repo: Repo,
  shas: string[],
  ref?: string,
): Promise<Map<string, CommitStatus>> {
  const found = new Map<string, CommitStatus>();
  for (const [sha, all] of await pipelinesByCommit(db, repo, shas)) {
    const counted = countedResults(all.flatMap(resultsOf), ref);
    const status = combine(counted);
    const rkey = counted.find((each) => each.status === status)?.pipeline;
    // A pipeline that started nothing has no results, and still stands for its commit.
    const pipeline = all.find((each) =>
      rkey ? each.rkey === rkey : ref === undefined || (each.ref === ref && !isPull(each)),
    );
    if (pipeline) found.set(sha, { status, pipeline });
  }
  return found;
}

/** That of the latest commit that had a pipeline on the branch, and is still on it. */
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

/** By a pipeline's key, the status of its commit, as the commit's page has it. */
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

/** Newest first. However often a schedule has run since, a commit's push is among them. */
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

function isPull({ kind }: PipelineView): boolean {
  return kind === "pull_request";
}

function resultsOf(pipeline: PipelineView): Result[] {
  const { rkey, ref, isTrusted, workflows, broken } = pipeline;
  const shared = {
    pipeline: rkey,
    ref,
    isPull: isPull(pipeline),
    isAfterRound: followsRound(pipeline.pull?.type),
    isTrusted: isTrusted > 0,
    attempt: 1,
  };
  return [
    // The index holds the latest attempt, and the last before it that passed or failed.
    ...workflows.flatMap(({ name: workflow, status, run }): Result[] => [
      { ...shared, workflow, status, attempt: run?.attempt || 1, rerunKey: run?.rerunKey },
      ...(run?.earlierStatus
        ? [{ ...shared, workflow, status: run.earlierStatus, rerunKey: run.earlierRerunKey }]
        : []),
    ]),
    ...broken.map((file): Result => ({
      ...shared,
      workflow: file,
      status: "failed",
      isBroken: true,
    })),
  ];
}
