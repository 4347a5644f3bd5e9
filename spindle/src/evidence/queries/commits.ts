import { parsePipelineUri } from "@skein/atproto/names";
import { invalidRequest } from "@skein/atproto/xrpc/error";
import type { Defs, Input, Output } from "@skein/lexicons/types";
import { type Counts, noCounts } from "../store.ts";
import { type EvidenceTables, type RepoColumns, repoColumns } from "../tables.ts";
import { listProcesses } from "./processes.ts";
import {
  type Db,
  linkOf,
  type Run,
  type RunRow,
  selectRuns,
  stepsOf,
  viewRuns,
  viewStep,
  workerOf,
} from "./runs.ts";

type Summary = Defs["dev.skein.ci.defs#summary"];
type Skip = EvidenceTables["skips"];

const MAX_RUNS = 5000;
const MAX_SHOWN_RUNS = 200;
const MAX_FAILURES = 20;
/** A commit has the first of these that any of its workflows has. */
const PRECEDENCE: Run["status"][] = ["failed", "timeout", "running", "pending", "cancelled"];

/** The latest attempt at each workflow on each ref. A pass on a branch does not hide a failed release. */
function latestOf(rows: RunRow[]): RunRow[] {
  const groups = Map.groupBy(rows, (row) => `${row.isTrusted} ${row.ref} ${row.workflow}`);
  return [...groups.values()].flatMap(([latest]) => latest ?? []);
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

async function summarize(db: Db, commit: string, rows: RunRow[], skips: Skip[]): Promise<Summary> {
  const latest = latestOf(rows);
  const steps = await stepsOf(db, latest);
  const counts = noCounts();
  for (const run of latest) {
    for (const step of steps.filter(({ jobId }) => jobId === workerOf(run))) {
      const own = viewStep(step, run.plan === "reuse").counts;
      for (const key of Object.keys(counts) as (keyof Counts)[]) counts[key] += own[key];
    }
  }
  const isBroken = skips.some((skip) => skip.commitId === commit && skip.isBroken);
  return {
    commit,
    status:
      PRECEDENCE.find((each) => latest.some(({ status }) => status === each)) ??
      (isBroken ? "failed" : "success"),
    attempts: rows.length,
    executed: latest.filter(({ plan }) => plan && plan !== "reuse").length,
    reused: latest.filter(({ plan }) => plan === "reuse").length,
    counts,
    areas: await coverageOf(db, latest),
  };
}

async function coverageOf(db: Db, latest: RunRow[]): Promise<Summary["areas"]> {
  const checks = await db
    .selectFrom("areaChecks")
    .selectAll()
    .where(
      "jobId",
      "in",
      latest.map(({ id }) => id),
    )
    .orderBy("area")
    .execute();
  // A run that has no plan may yet turn out to observe any area.
  const unplanned = latest.filter(({ plan }) => !plan);
  return [...Map.groupBy(checks, ({ area }) => area)].map(([name, own]) => {
    const runs = latest.filter(({ id }) =>
      own.some((check) => check.jobId === id && check.isObserved && check.fingerprint),
    );
    const failed = runs.find(({ status }) => status === "failed" || status === "timeout");
    if (failed)
      return { name, state: "failed", reason: `${failed.workflow} failed`, run: linkOf(failed) };
    const [first] = runs;
    if (!first) return { name, state: "unknown", reason: "nothing checked it on this commit" };
    const open = [...runs, ...unplanned].find(({ status }) => status !== "success");
    if (open) return { name, state: "unknown", reason: `${open.workflow} has no result` };
    return { name, state: "fresh", reason: `${first.workflow} passed`, run: linkOf(first) };
  });
}

export async function listCommits(
  db: Db,
  repo: RepoColumns,
  commits: string[],
): Promise<Summary[]> {
  const rows = await selectRuns(db, repo)
    .where("commitId", "in", ["", ...commits])
    .limit(MAX_RUNS)
    .execute();
  const skips = await skipsOf(db, repo, commits);
  const byCommit = Map.groupBy(rows, ({ commitId }) => commitId);
  return Promise.all([...byCommit].map(([commit, own]) => summarize(db, commit, own, skips)));
}

export async function getCommit(
  db: Db,
  repo: RepoColumns,
  { commit, pipeline }: Input<"dev.skein.ci.getCommit">,
): Promise<Output<"dev.skein.ci.getCommit">> {
  const only = pipeline ? parsePipelineUri(pipeline)?.rkey : undefined;
  if (pipeline && !only) throw invalidRequest(`${pipeline} is not a pipeline's AT-URI`);
  const isWanted = ({ pipelineRkey }: { pipelineRkey: string }): boolean =>
    !only || pipelineRkey === only;
  const rows = (
    await selectRuns(db, repo).where("commitId", "=", commit).limit(MAX_RUNS).execute()
  ).filter(isWanted);
  const skips = (await skipsOf(db, repo, [commit])).filter(isWanted);
  const latest = latestOf(rows);

  const failures: Defs["dev.skein.ci.defs#observation"][] = [];
  for (const run of latest) {
    const limit = MAX_FAILURES - failures.length;
    if (limit > 0)
      failures.push(
        ...(await listProcesses(db, repo, run, { status: "failed", limit })).observations,
      );
  }
  const ran = new Set(rows.map(({ workflow }) => workflow.replace(/ \(.*\)$/, "")));
  const skipped = new Map(
    skips.filter(({ workflow }) => !ran.has(workflow)).map((skip) => [skip.workflow, skip]),
  );
  return {
    summary: rows.length > 0 ? await summarize(db, commit, rows, skips) : undefined,
    runs: await viewRuns(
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
    failures,
  };
}
