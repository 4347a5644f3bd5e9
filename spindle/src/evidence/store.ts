import { setImmediate } from "node:timers/promises";
import type { Defs } from "@skein/lexicons/types";
import { transact } from "@skein/runtime/database/transact";
import type { Kysely } from "kysely";
import type { SpindleTables } from "../database.ts";
import type { Job } from "../queue/jobs.ts";
import { markFlakes } from "./flakes.ts";
import type { ProcessStatus, Reported } from "./reports/process.ts";
import { digest } from "./scope.ts";
import type { StepResults } from "./step-results.ts";
import type { ObservationRow, StepRow } from "./tables.ts";

export type Counts = Defs["dev.skein.ci.defs#counts"];

export const STATUS_ORDER: ProcessStatus[] = ["failed", "unfinished", "passed", "skipped"];
export const RANKED_COUNT = 10;
const ROWS_IN_STATEMENT = 100;
/** Others get the database in between. */
const ROWS_IN_TRANSACTION = 5000;

export function noCounts(): Counts {
  return { passed: 0, failed: 0, skipped: 0, unfinished: 0, carried: 0 };
}

/** An explicit id, else the step, path and title. Tests that share all three are numbered. */
function identifier(workflow: string, step: string): (process: Reported) => string {
  const uses = new Map<string, number>();
  const combination = / \(.*\)$/.exec(workflow)?.[0];
  const homes = new Map<string, string>();
  return ({ id, path, title }) => {
    // A file's tests share a prefix, and so lie together in the index.
    const home = homes.get(path) ?? digest(workflow, step, path);
    homes.set(path, home);
    const base = id
      ? digest(combination, id).slice(0, 20)
      : home.slice(0, 6) + digest(home, title).slice(0, 14);
    const count = (uses.get(base) ?? 0) + 1;
    uses.set(base, count);
    return count > 1 ? `${base}-${count}` : base;
  };
}

/** The step's own row is written last, so that nobody sees half of a report. */
export async function storeStep(
  db: Kysely<SpindleTables>,
  job: Job,
  step: Omit<StepRow, "jobId" | "counts" | "slowest" | "warnings">,
  { processes, warnings }: Pick<StepResults, "processes" | "warnings">,
): Promise<Counts> {
  const identify = identifier(job.workflow, step.name);
  const counts = noCounts();
  const retried: ObservationRow[] = [];
  const unordered = processes.map((each): ObservationRow => {
    const { path, title, status, durationMs = null, message = null } = each;
    const isCarried = Number(each.isCarried === true);
    const row = {
      jobId: job.id,
      step: step.step,
      position: 0,
      process: identify(each),
      path,
      title,
      status,
      durationMs,
      message,
      isCarried,
    };
    counts[status] += 1;
    counts.carried += isCarried;
    if (each.wasRetried && status === "passed") retried.push(row);
    return row;
  });
  const rows = STATUS_ORDER.flatMap((wanted) =>
    unordered.filter(({ status }) => status === wanted),
  );
  rows.forEach((row, position) => (row.position = position));

  for (let start = 0; start < rows.length; start += ROWS_IN_TRANSACTION) {
    await transact(db, async (tx) => {
      const batch = rows.slice(start, start + ROWS_IN_TRANSACTION);
      while (batch.length > 0)
        await tx.insertInto("observations").values(batch.splice(0, ROWS_IN_STATEMENT)).execute();
    });
    await setImmediate();
  }
  const row = {
    ...step,
    jobId: job.id,
    counts: JSON.stringify(counts),
    slowest: JSON.stringify(slowestOf(rows)),
    warnings: JSON.stringify(warnings),
  };
  await transact(db, async (tx) => {
    if (job.isTrusted) await markFlakes(tx, job, row, rows, retried);
    await tx.insertInto("steps").values(row).execute();
  });
  return counts;
}

function slowestOf(rows: ObservationRow[]): Defs["dev.skein.ci.defs#rankedProcess"][] {
  const slowest: ObservationRow[] = [];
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
