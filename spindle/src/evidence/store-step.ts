import { setImmediate } from "node:timers/promises";
import type { TestCounts, RankedTest } from "@skein/forge/ci/model";
import { TEST_STATUSES, sumCounts } from "@skein/forge/ci/test-status";
import { transact } from "@skein/runtime/database/transact";
import type { Kysely } from "kysely";
import type { Job } from "../queue/jobs.ts";
import { markFlakes } from "./flakes.ts";
import type { ReportedTest } from "./reports/reported-test.ts";
import { digest } from "./scope.ts";
import type { StepResults } from "./step-results.ts";
import type { TestRow, StepRow, EvidenceTables } from "./tables.ts";

export const RANKED_COUNT = 10;
const ROWS_IN_STATEMENT = 100;
/** Others get the database in between. */
const ROWS_IN_TRANSACTION = 5000;

/**
 * Names each test by its explicit id, or else by its step, path and title. Tests that share all
 * three are numbered.
 */
function identify(workflow: string, step: string, tests: ReportedTest[]): string[] {
  const uses = new Map<string, number>();
  const combination = / \(.*\)$/.exec(workflow)?.[0];
  const homes = new Map<string, string>();
  return tests.map(({ id, path, title }) => {
    // A file's tests share a prefix, and so lie together in the index.
    const home = homes.get(path) ?? digest(workflow, step, path);
    homes.set(path, home);
    const cut = id
      ? digest(combination, id).slice(0, 20)
      : home.slice(0, 6) + digest(home, title).slice(0, 14);
    // A copy does not keep alive the digests that it was cut from.
    const base = Buffer.from(cut).toString();
    const count = (uses.get(base) ?? 0) + 1;
    uses.set(base, count);
    return count > 1 ? `${base}-${count}` : base;
  });
}

/** The step's own row is written last, so that nobody sees half of a report. */
export async function storeStep(
  db: Kysely<EvidenceTables>,
  job: Job,
  step: Omit<StepRow, "jobId" | "counts" | "slowest" | "warnings">,
  { tests, warnings }: Pick<StepResults, "tests" | "warnings">,
): Promise<TestCounts> {
  const ids = identify(job.workflow, step.name, tests);
  // Made anew for each use, since all rows of a large report take as much memory as the report.
  function* rows(wanted: (test: ReportedTest) => unknown = () => true): Generator<TestRow> {
    let position = -1;
    for (const status of TEST_STATUSES)
      for (const [index, each] of tests.entries()) {
        if (each.status !== status) continue;
        position += 1;
        if (!wanted(each)) continue;
        const { path, title, durationMs = null, message = null } = each;
        yield {
          jobId: job.id,
          step: step.step,
          position,
          process: ids[index] ?? "",
          path,
          title,
          status,
          durationMs,
          message,
          isCarried: Number(each.isCarried === true),
        };
      }
  }
  const counts = sumCounts([]);
  for (const { status, isCarried } of tests) {
    counts[status] += 1;
    if (isCarried) counts.carried += 1;
  }

  const unwritten = rows();
  for (let start = 0; start < tests.length; start += ROWS_IN_TRANSACTION) {
    const count = Math.min(ROWS_IN_TRANSACTION, tests.length - start);
    const batch = Array.from({ length: count }, (): TestRow => unwritten.next().value);
    await transact(db, async (tx) => {
      while (batch.length > 0)
        await tx.insertInto("observations").values(batch.splice(0, ROWS_IN_STATEMENT)).execute();
    });
    await setImmediate();
  }
  const row = {
    ...step,
    jobId: job.id,
    counts: JSON.stringify(counts),
    slowest: JSON.stringify(slowestOf(rows(({ durationMs }) => durationMs))),
    warnings: JSON.stringify(warnings),
  };
  await transact(db, async (tx) => {
    if (job.isTrusted)
      await markFlakes(tx, job, row, {
        failed: rows(({ status }) => status === "failed"),
        passed: rows(({ status }) => status === "passed"),
        retried: rows(({ status, wasRetried }) => status === "passed" && wasRetried),
      });
    await tx.insertInto("steps").values(row).execute();
  });
  return counts;
}

function slowestOf(rows: Iterable<TestRow>): RankedTest[] {
  const slowest: TestRow[] = [];
  for (const row of rows) {
    if ((row.durationMs ?? 0) <= (slowest[RANKED_COUNT - 1]?.durationMs ?? 0)) continue;
    slowest.push(row);
    slowest.sort((a, b) => (b.durationMs ?? 0) - (a.durationMs ?? 0)).splice(RANKED_COUNT);
  }
  return slowest.map(({ process, path, title, durationMs }) => ({
    process,
    path,
    title,
    value: durationMs ?? 0,
  }));
}
