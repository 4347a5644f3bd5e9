// Shares slots between repositories, so that a burst in one does not hold up the others.
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type Kysely, sql } from "kysely";
import type { Job, JobTables } from "./jobs.ts";
import { missingLabels } from "./labels.ts";

export const fairnessMigrations: Migrations = {
  "turns/001": (db) =>
    db.schema
      .createTable("turns")
      .addColumn("repo", "text", primaryKey)
      .addColumn("turn", "text", notNull)
      .execute(),
};

/** This table remembers when each repository last had a job started. */
export interface FairnessTables {
  /** `turn` is the key of the event that told of the repository's latest start. */
  turns: { repo: string; turn: string };
}

/** Gives each `runsOn` of the jobs that could start now, on a worker with these labels. */
export async function runnableLabelSets(
  db: Kysely<JobTables>,
  labels: string[],
): Promise<string[]> {
  const ready = db
    .selectFrom("jobs")
    .select("runsOn")
    .where((where) => where.and({ status: "pending", isHeld: 0 }));
  // Most jobs name no label, and one of those says as much as all of them.
  const rows = [
    ...(await ready.where("runsOn", "=", "").limit(1).execute()),
    ...(await ready.where("runsOn", ">", "").distinct().execute()),
  ];
  return rows
    .map(({ runsOn = "" }) => runsOn)
    .filter((runsOn) => missingLabels(runsOn, labels).length === 0);
}

/**
 * Gives the oldest job of the repository that has the fewest running, and then was served longest
 * ago.
 */
export async function nextFairJob(
  db: Kysely<JobTables>,
  labels: string[] = [],
): Promise<string | undefined> {
  const labelSets = await runnableLabelSets(db, labels);
  if (labelSets.length === 0) return undefined;
  const { rows } = await sql<{ id: string }>`
    select id from (
      select owner_did, repo_rkey, min(id) as id from jobs
      where status = 'pending' and is_held = 0 and runs_on in (${sql.join(labelSets)})
      group by owner_did, repo_rkey
    ) as head
    order by
      (select count(*) from jobs
        where status = 'running' and owner_did = head.owner_did and repo_rkey = head.repo_rkey),
      coalesce((select turn from turns where repo = head.owner_did || '/' || head.repo_rkey), ''),
      id
    limit 1`.execute(db);
  return rows[0]?.id;
}

export async function noteStart(
  db: Kysely<FairnessTables>,
  job: Job,
  eventKey: string,
): Promise<void> {
  await db
    .insertInto("turns")
    .values({ repo: `${job.ownerDid}/${job.repoRkey}`, turn: eventKey })
    .onConflict((conflict) => conflict.column("repo").doUpdateSet({ turn: eventKey }))
    .execute();
}
