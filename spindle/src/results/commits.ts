import { parsePipelineUri } from "@skein/atproto/names";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { countedResults, latestAttempts, type Result } from "@skein/forge/ci/commit-status";
import { TYPES_AFTER_ROUND } from "@skein/forge/ci/occasion";
import { asReported, combine, hasFailed, hasPassed, type RunStatus } from "@skein/forge/ci/status";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { Defs, Input, Output } from "@skein/lexicons/types";
import { sql } from "kysely";
import { type Counts, noCounts } from "../evidence/store-step.ts";
import {
  type EvidenceTables,
  type RepoColumns,
  repoColumns,
  producerOf,
} from "../evidence/tables.ts";
import {
  type Db,
  isSkipped,
  linkOf,
  type AttemptRow,
  selectAttempts,
  stepsOf,
  viewAttempts,
  viewStep,
} from "./attempts.ts";
import { listTests } from "./tests.ts";

type Summary = Defs["dev.skein.ci.defs#summary"];
type Skip = EvidenceTables["skips"];

const MAX_RUNS = 5000;
const MAX_SHOWN_RUNS = 200;
const MAX_FAILURES = 20;

type Row = AttemptRow & { isPull: number; isAfterRound: number };
/** What a status is asked of. */
type Scope = "commit" | "pipeline";
type Counted = Result<RunStatus | "skipped"> & { row?: Row };

function selectRows(
  db: Db,
  repo: RepoColumns,
  column: "commitId" | "pipelineRkey",
  values: string[],
): Promise<Row[]> {
  // A manifest in the request has its quotes escaped, so only the trigger can match.
  const isPull = sql<number>`case when request like '%"kind":"pull_request"%' then 1 else 0 end`;
  const later = TYPES_AFTER_ROUND.map((type) => sql`request like ${`%"action":"${type}"%`}`);
  const isAfterRound = sql<number>`case when ${sql.join(later, sql` or `)} then 1 else 0 end`;
  return selectAttempts(db, repo)
    .select([isPull.as("isPull"), isAfterRound.as("isAfterRound")])
    .where(column, "in", ["", ...values])
    .limit(MAX_RUNS)
    .execute();
}

/** What gives a commit its status: runs, newest first, and files that have errors. */
function countedOf(rows: Row[], skips: Skip[], scope: Scope): Counted[] {
  const runs = rows.map((row): Counted => ({
    row,
    pipeline: row.pipelineRkey,
    workflow: row.workflow,
    attempt: row.attempt,
    rerunKey: row.attempt > 1 ? row.id : undefined,
    ref: row.ref,
    isPull: row.isPull > 0,
    isAfterRound: row.isPull > 0 && row.isAfterRound > 0,
    isTrusted: row.isTrusted > 0,
    status: isSkipped(row) ? "skipped" : row.status,
  }));
  const broken = skips
    .filter(({ isBroken }) => isBroken)
    .map(({ pipelineRkey: pipeline, workflow }): Counted => {
      const {
        ref = "",
        isPull = false,
        isAfterRound,
        isTrusted = true,
      } = runs.find((run) => run.pipeline === pipeline) ?? {};
      return {
        pipeline,
        workflow,
        attempt: 1,
        ref,
        isPull,
        isAfterRound,
        isTrusted,
        isBroken: true,
        status: "failed",
      };
    });
  return countedResults([...(scope === "pipeline" ? latestAttempts(runs) : runs), ...broken]);
}

function latestOf(rows: Row[], counted: Counted[]): Row[] {
  const chosen = new Set(counted.map(({ row }) => row));
  return rows.filter((row) => chosen.has(row));
}

function skipsOf(db: Db, repo: RepoColumns, commits: string[]): Promise<Skip[]> {
  return db
    .selectFrom("skips")
    .selectAll()
    .where((where) => where.and(repoColumns(repo)))
    .where("commitId", "in", ["", ...commits])
    .orderBy("pipelineRkey")
    .execute();
}

async function summarize(
  db: Db,
  commit: string,
  rows: Row[],
  skips: Skip[],
  scope: Scope,
): Promise<Summary> {
  const counted = countedOf(rows, skips, scope);
  const latest = latestOf(rows, counted);
  const steps = Map.groupBy(await stepsOf(db, latest), ({ jobId }) => jobId);
  const [counts, tests] = [noCounts(), noCounts()];
  for (const run of latest) {
    for (const step of steps.get(producerOf(run)) ?? []) {
      const own = viewStep(step, run.plan === "reuse");
      for (const key of Object.keys(counts) as (keyof Counts)[]) {
        counts[key] += own.counts[key];
        tests[key] += own.tests?.[key] ?? 0;
      }
    }
  }
  return {
    commit,
    ...asReported(combine(counted)),
    attempts: rows.length,
    executed: latest.filter(({ plan }) => plan && plan !== "reuse").length,
    reused: latest.filter(({ plan }) => plan === "reuse").length,
    counts,
    tests,
    areas: await coverageOf(db, latest),
  };
}

async function coverageOf(db: Db, latest: AttemptRow[]): Promise<Summary["areas"]> {
  const checks = await db
    .selectFrom("areaChecks")
    .selectAll()
    .where("jobId", "in", ["", ...latest.map(({ id }) => id)])
    .orderBy("area")
    .execute();
  // A run that has no plan may yet turn out to observe any area.
  const unplanned = latest.filter(({ plan }) => !plan);
  return [...Map.groupBy(checks, ({ area }) => area)].map(([name, own]) => {
    const runs = latest.filter(({ id }) =>
      own.some((check) => check.jobId === id && check.isObserved && check.fingerprint),
    );
    const failed = runs.find(hasFailed);
    if (failed)
      return { name, state: "failed", reason: `${failed.workflow} failed`, run: linkOf(failed) };
    const [first] = runs;
    if (!first) return { name, state: "unknown", reason: "nothing checked it on this commit" };
    const open = [...runs, ...unplanned].find((run) => !hasPassed(run));
    if (open) return { name, state: "unknown", reason: `${open.workflow} has no result` };
    return { name, state: "fresh", reason: `${first.workflow} passed`, run: linkOf(first) };
  });
}

export async function listCommits(
  db: Db,
  repo: RepoColumns,
  commits: string[],
): Promise<Summary[]> {
  const runs = Map.groupBy(
    await selectRows(db, repo, "commitId", commits),
    ({ commitId }) => commitId,
  );
  const skips = Map.groupBy(await skipsOf(db, repo, commits), ({ commitId }) => commitId);
  const known = [...new Set(commits)].filter(
    (commit) => runs.has(commit) || skips.get(commit)?.some(({ isBroken }) => isBroken),
  );
  return Promise.all(
    known.map((commit) =>
      summarize(db, commit, runs.get(commit) ?? [], skips.get(commit) ?? [], "commit"),
    ),
  );
}

export async function listSummaries(
  db: Db,
  repo: RepoColumns,
  pipelines: string[],
): Promise<Output<"dev.skein.ci.listSummaries">["pipelines"]> {
  const rows = await selectRows(db, repo, "pipelineRkey", pipelines);
  const skips = await skipsOf(db, repo, [...new Set(rows.map(({ commitId }) => commitId))]);
  const groups = [...Map.groupBy(rows, ({ pipelineRkey }) => pipelineRkey)];
  // The oldest may have been cut short, and part of a total is a wrong total.
  if (rows.length === MAX_RUNS) groups.pop();
  return Promise.all(
    groups.map(async ([id, own]) => {
      const ownSkips = skips.filter(({ pipelineRkey }) => pipelineRkey === id);
      return {
        id,
        summary: await summarize(db, own[0]?.commitId ?? "", own, ownSkips, "pipeline"),
      };
    }),
  );
}

export async function getCommit(
  db: Db,
  repo: RepoColumns,
  { commit, pipeline, workflow: name }: Input<"dev.skein.ci.getCommit">,
): Promise<Output<"dev.skein.ci.getCommit">> {
  const only = pipeline ? parsePipelineUri(pipeline)?.rkey : undefined;
  if (pipeline && !only) throw invalidRequest(`${pipeline} is not a pipeline's AT-URI`);
  const isWanted = ({ pipelineRkey, commitId, workflow }: Row | Skip): boolean =>
    commitId === commit && (!only || pipelineRkey === only) && (!name || workflow === name);
  const rows = (
    await (only
      ? selectRows(db, repo, "pipelineRkey", [only])
      : selectRows(db, repo, "commitId", [commit]))
  ).filter(isWanted);
  const skips = (await skipsOf(db, repo, [commit])).filter(isWanted);
  const scope = only ? "pipeline" : "commit";
  const latest = latestOf(rows, countedOf(rows, skips, scope));

  const failures: Defs["dev.skein.ci.defs#observation"][] = [];
  // A failure that was allowed must not crowd out the real one.
  for (const run of latest.toSorted((a, b) => Number(hasPassed(a)) - Number(hasPassed(b)))) {
    const limit = MAX_FAILURES - failures.length;
    if (limit > 0)
      failures.push(...(await listTests(db, repo, run, { status: "failed", limit })).observations);
  }
  const ran = new Set(rows.map(({ workflow }) => fileOfWorkflow(workflow)));
  const skipped = new Map(
    skips.filter(({ workflow }) => !ran.has(workflow)).map((skip) => [skip.workflow, skip]),
  );
  return {
    summary:
      rows.length > 0 || skips.some(({ isBroken }) => isBroken)
        ? await summarize(db, commit, rows, skips, scope)
        : undefined,
    runs: await viewAttempts(
      db,
      repo,
      rows.filter((row, index) => index < MAX_SHOWN_RUNS || latest.includes(row)),
    ),
    latest: latest.map(({ id }) => id),
    skipped: [...skipped.values()].map(({ workflow, reason, isBroken }) => ({
      workflow,
      plan: "skip",
      reason,
      broken: isBroken > 0,
    })),
    failures: failures.toSorted((a, b) => Number(a.allowed ?? 0) - Number(b.allowed ?? 0)),
  };
}
