import type { Kysely } from "kysely";
import type { Job } from "../queue/jobs.ts";
import { type TestRow, repoColumns, type StepRow, type EvidenceTables } from "./tables.ts";

const MAX_COMPARED_RUNS = 20;
/** This limit is for each pair of attempts. More than this is an outage, not a flaky test. */
const MAX_COMPARED_FAILURES = 1000;

/** Marks each test that has both passed and failed in this step's scope. */
export async function markFlakes(
  db: Kysely<EvidenceTables>,
  job: Job,
  { scope }: StepRow,
  rows: Record<"failed" | "passed" | "retried", IteratorObject<TestRow>>,
): Promise<void> {
  const mark = async (failures: TestRow[]): Promise<void> => {
    if (failures.length === 0) return;
    await db
      .insertInto("flakes")
      .values(
        failures.map(({ process: testId, jobId, path, title }) => ({
          ...repoColumns(job),
          process: testId,
          jobId,
          path,
          title,
        })),
      )
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  };
  await mark(rows.retried.take(MAX_COMPARED_FAILURES).toArray());

  const earlier = await db
    .selectFrom("steps")
    .select(["jobId", "step"])
    .where("scope", "=", scope)
    .orderBy("jobId", "desc")
    .limit(MAX_COMPARED_RUNS)
    .execute();
  if (earlier.length === 0) return;
  const failed = rows.failed.take(MAX_COMPARED_FAILURES).toArray();
  const passed = new Set(rows.passed.map((row) => row.process));
  for (const { jobId, step } of earlier) {
    const theirs = db.selectFrom("observations").selectAll().where("jobId", "=", jobId);
    const theirFailures = await theirs
      .where((where) => where.and({ step, status: "failed" }))
      .where("position", "<", MAX_COMPARED_FAILURES)
      .execute();
    await mark(theirFailures.filter((row) => passed.has(row.process)));
    if (failed.length === 0) continue;
    const namesakes = await theirs
      .where(
        "process",
        "in",
        failed.map((row) => row.process),
      )
      .execute();
    const theirPasses = new Set(
      namesakes.filter(({ status }) => status === "passed").map((row) => row.process),
    );
    await mark(failed.filter((row) => theirPasses.has(row.process)));
  }
}
