import { parsePipelineUri } from "@skein/atproto/names";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import { commitStatus, withLatestAttempts } from "@skein/forge/ci/commit-status";
import type { TestResult, Summary } from "@skein/forge/ci/model";
import { asReported, hasFailed, hasPassed, type WireStatus } from "@skein/forge/ci/status";
import { sumCounts } from "@skein/forge/ci/test-status";
import { fileOfWorkflow } from "@skein/forge/ci/workflow-names";
import type { Input, Output } from "@skein/lexicons/types";
import { type RepoColumns, repoColumns, producerOf } from "../evidence/tables.ts";
import {
  type Db,
  linkOf,
  type AttemptRow,
  selectAttempts,
  stepsOf,
  viewAttempts,
  viewStep,
} from "./attempts.ts";
import { type SkipRow, pipelinesOf } from "./pipelines.ts";
import { listTests } from "./tests.ts";

const MAX_ATTEMPTS = 5000;
const MAX_LISTED_ATTEMPTS = 200;
const MAX_FAILURES = 20;

/** The scope is what a status is asked of. */
type Scope = "commit" | "pipeline";

function selectRows(
  db: Db,
  repo: RepoColumns,
  column: "commitId" | "pipelineRkey",
  values: string[],
): Promise<AttemptRow[]> {
  return selectAttempts(db, repo)
    .where(column, "in", ["", ...values])
    .limit(MAX_ATTEMPTS)
    .execute();
}

/** Gives the status, and the attempts that count towards it, newest first. */
function standingOf(
  rows: AttemptRow[],
  skips: SkipRow[],
  scope: Scope,
): { status: WireStatus | "skipped"; latest: AttemptRow[] } {
  const all = pipelinesOf(rows, skips);
  const { status, attempts } = commitStatus(
    scope === "pipeline" ? all.map(withLatestAttempts) : all,
  );
  const counted = new Set(attempts.map(({ row }) => row));
  return { status, latest: rows.filter((row) => counted.has(row)) };
}

function skipsOf(db: Db, repo: RepoColumns, commits: string[]): Promise<SkipRow[]> {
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
  rows: AttemptRow[],
  skips: SkipRow[],
  scope: Scope,
): Promise<Summary> {
  const { status, latest } = standingOf(rows, skips, scope);
  const byJob = Map.groupBy(await stepsOf(db, latest), ({ jobId }) => jobId);
  const steps = latest.flatMap((row) =>
    (byJob.get(producerOf(row)) ?? []).map((step) => viewStep(step, row.plan === "reuse")),
  );
  return {
    commit,
    ...asReported(status),
    attempts: rows.length,
    executed: latest.filter(({ plan }) => plan && plan !== "reuse").length,
    reused: latest.filter(({ plan }) => plan === "reuse").length,
    counts: sumCounts(steps.map(({ counts }) => counts)),
    tests: sumCounts(steps.flatMap(({ tests }) => tests ?? [])),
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
    const attempts = latest.filter(({ id }) =>
      own.some((check) => check.jobId === id && check.isObserved && check.fingerprint),
    );
    const failed = attempts.find(hasFailed);
    if (failed)
      return { name, state: "failed", reason: `${failed.workflow} failed`, run: linkOf(failed) };
    const [first] = attempts;
    if (!first) return { name, state: "unknown", reason: "nothing checked it on this commit" };
    const open = [...attempts, ...unplanned].find((attempt) => !hasPassed(attempt));
    if (open) return { name, state: "unknown", reason: `${open.workflow} has no result` };
    return { name, state: "fresh", reason: `${first.workflow} passed`, run: linkOf(first) };
  });
}

export async function listCommits(
  db: Db,
  repo: RepoColumns,
  commits: string[],
): Promise<Summary[]> {
  const attempts = Map.groupBy(
    await selectRows(db, repo, "commitId", commits),
    ({ commitId }) => commitId,
  );
  const skips = Map.groupBy(await skipsOf(db, repo, commits), ({ commitId }) => commitId);
  const known = [...new Set(commits)].filter(
    (commit) => attempts.has(commit) || skips.get(commit)?.some(({ isBroken }) => isBroken),
  );
  return Promise.all(
    known.map((commit) =>
      summarize(db, commit, attempts.get(commit) ?? [], skips.get(commit) ?? [], "commit"),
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
  if (rows.length === MAX_ATTEMPTS) groups.pop();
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
  const isWanted = ({ pipelineRkey, commitId, workflow }: AttemptRow | SkipRow): boolean =>
    commitId === commit && (!only || pipelineRkey === only) && (!name || workflow === name);
  const rows = (
    await (only
      ? selectRows(db, repo, "pipelineRkey", [only])
      : selectRows(db, repo, "commitId", [commit]))
  ).filter(isWanted);
  const skips = (await skipsOf(db, repo, [commit])).filter(isWanted);
  const scope = only ? "pipeline" : "commit";
  const { latest } = standingOf(rows, skips, scope);

  const failures: TestResult[] = [];
  // A failure that was allowed must not crowd out the real one.
  for (const attempt of latest.toSorted((a, b) => Number(hasPassed(a)) - Number(hasPassed(b)))) {
    const limit = MAX_FAILURES - failures.length;
    if (limit > 0)
      failures.push(
        ...(await listTests(db, repo, attempt, { status: "failed", limit })).observations,
      );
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
      rows.filter((row, index) => index < MAX_LISTED_ATTEMPTS || latest.includes(row)),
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
