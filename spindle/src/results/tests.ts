import { invalidRequest } from "@skein/atproto/xrpc/error";
import type { TestResult, TestCounts } from "@skein/forge/ci/model";
import { TEST_STATUSES } from "@skein/forge/ci/test-status";
import type { Input, Output } from "@skein/lexicons/types";
import { sql } from "kysely";
import { type TestRow, type RepoColumns, repoColumns, producerOf } from "../evidence/tables.ts";
import { type Db, linkOf, type AttemptRow, scopeOf, selectAttempts, stepsOf } from "./attempts.ts";

type Filter = Omit<Input<"dev.skein.ci.listProcesses">, "repo" | "run">;

const MAX_WORDS = 10;
const HISTORY_ATTEMPTS = 1000;
const HISTORY_LENGTH = 50;

async function viewTests(db: Db, repo: RepoColumns, rows: TestRow[]): Promise<TestResult[]> {
  const flakes = await db
    .selectFrom("flakes")
    .select("process")
    .distinct()
    .where((where) => where.and(repoColumns(repo)))
    .where("process", "in", ["", ...rows.map((row) => row.process)])
    .execute();
  const flaky = new Set(flakes.map((row) => row.process));
  return rows.map(
    ({ jobId, process: testId, step, path, title, status, durationMs, message, isCarried }) => ({
      run: jobId,
      process: testId,
      step,
      path,
      title,
      status,
      durationMs: durationMs ?? undefined,
      message: message ?? undefined,
      flaky: flaky.has(testId),
      carried: isCarried > 0,
    }),
  );
}

/** A step's rows are in order of status, so a page of any status is one range of its key. */
export async function listTests(
  db: Db,
  repo: RepoColumns,
  attempt: AttemptRow,
  { step: only, status, q = "", limit = 50, cursor = "0:0" }: Filter,
): Promise<Output<"dev.skein.ci.listProcesses">> {
  const [, firstStep, firstPosition] = /^(\d{1,4}):(\d{1,7})$/.exec(cursor)?.map(Number) ?? [];
  if (firstStep === undefined || firstPosition === undefined)
    throw invalidRequest("the cursor must come from an earlier answer");
  const rows: TestRow[] = [];
  const steps = await stepsOf(db, [attempt]);
  const isAllowed = ({ step, status: own }: TestResult): boolean =>
    own === "failed" && steps.some((each) => each.step === step && each.isAllowed);
  for (const { jobId, step, counts: json } of steps) {
    if (step < firstStep || (only && step !== only) || rows.length > limit) continue;
    let query = db
      .selectFrom("observations")
      .selectAll()
      .where((where) => where.and({ jobId, step }));
    let start = step === firstStep ? firstPosition : 0;
    if (status === "flaky") {
      const flakes = db
        .selectFrom("flakes")
        .select("process")
        .where((where) => where.and(repoColumns(repo)));
      query = query.where("process", "in", flakes);
    } else if (status) {
      const counts = JSON.parse(json) as TestCounts;
      const before = TEST_STATUSES.slice(0, TEST_STATUSES.indexOf(status)).reduce(
        (sum, each) => sum + counts[each],
        0,
      );
      start = Math.max(start, before);
      query = query.where("position", "<", before + counts[status]);
    }
    for (const word of q.split(/\s+/).filter(Boolean).slice(0, MAX_WORDS)) {
      const pattern = `%${word.replace(/[!%_]/g, "!$&")}%`;
      query = query.where(
        sql<boolean>`lower(path || ' ' || title) like lower(${pattern}) escape '!'`,
      );
    }
    const found = query.where("position", ">=", start).orderBy("position");
    rows.push(...(await found.limit(limit + 1 - rows.length).execute()));
  }
  const next = rows[limit];
  const observations = await viewTests(db, repo, rows.slice(0, limit));
  return {
    observations: observations.map((each) => ({
      ...each,
      run: attempt.id,
      carried: each.carried || producerOf(attempt) !== attempt.id,
      allowed: isAllowed(each) || undefined,
    })),
    cursor: next && `${next.step}:${next.position}`,
  };
}

export async function historyOf(
  db: Db,
  repo: RepoColumns,
  testId: string,
): Promise<Output<"dev.skein.ci.getHistory">> {
  const recent = selectAttempts(db, repo).clearSelect().select("id").limit(HISTORY_ATTEMPTS);
  const rows = await db
    .selectFrom("observations")
    .selectAll()
    .where("jobId", "in", recent)
    .where("process", "=", testId)
    .orderBy("jobId", "desc")
    .limit(HISTORY_LENGTH)
    .execute();
  const attempts = await selectAttempts(db, repo)
    .where("id", "in", ["", ...rows.map(({ jobId }) => jobId)])
    .execute();
  const history = (await viewTests(db, repo, rows)).flatMap((observation) => {
    const attempt = attempts.find(({ id }) => id === observation.run);
    return attempt ? { run: linkOf(attempt), scope: scopeOf(attempt), observation } : [];
  });
  return { history };
}
