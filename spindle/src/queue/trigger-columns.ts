import type { Trigger } from "@skein/runner/trigger";
import { anyTables } from "@skein/runtime/database/tables";
import { pullActionOf } from "@skein/workflow/trigger";
import type { Kysely } from "kysely";

const JOBS_IN_BATCH = 500;

/** Gives the columns that repeat the trigger in a job's `request`. */
export function triggerColumns(request: string): { triggerKind: string; pullType: string } {
  const { trigger } = JSON.parse(request || "{}") as { trigger?: Trigger };
  const { kind = "", pullRequest } = trigger ?? {};
  return { triggerKind: kind, pullType: pullRequest ? pullActionOf(pullRequest) : "" };
}

/** This migration adds those columns, and fills them in for the jobs that are there. */
export async function addTriggerColumns(database: Kysely<unknown>): Promise<void> {
  const db = anyTables(database);
  for (const name of ["triggerKind", "pullType"])
    await db.schema
      .alterTable("jobs")
      .addColumn(name, "text", (column) => column.notNull().defaultTo(""))
      .execute();
  for (let after = ""; ;) {
    const jobs = await db
      .selectFrom("jobs")
      .select(["id", "request"])
      .where("id", ">", after)
      .orderBy("id")
      .limit(JOBS_IN_BATCH)
      .execute();
    for (const { id, request } of jobs)
      await db
        .updateTable("jobs")
        .set(triggerColumns(String(request)))
        .where("id", "=", id)
        .execute();
    if (jobs.length < JOBS_IN_BATCH) return;
    after = String(jobs.at(-1)?.id);
  }
}
