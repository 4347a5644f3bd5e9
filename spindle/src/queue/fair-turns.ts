// Shares slots between repositories, so that a burst in one does not hold up the others.
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type Kysely, sql } from "kysely";
import type { Job, JobTables } from "./jobs.ts";

export const turnMigrations: Migrations = {
  "turns/001": (db) =>
    db.schema
      .createTable("turns")
      .addColumn("repo", "text", primaryKey)
      .addColumn("turn", "text", notNull)
      .execute(),
};

export interface TurnTables {
  /** `turn` is the key of the event that told of the repository's latest start. */
  turns: { repo: string; turn: string };
}

/** The oldest job of the repository that has the fewest running, and then was served longest ago. */
export async function nextInTurn(db: Kysely<JobTables>): Promise<string | undefined> {
  const { rows } = await sql<{ id: string }>`
    select id from (
      select owner_did, repo_rkey, min(id) as id from jobs
      where status = 'pending' group by owner_did, repo_rkey
    ) as head
    order by
      (select count(*) from jobs
        where status = 'running' and owner_did = head.owner_did and repo_rkey = head.repo_rkey),
      coalesce((select turn from turns where repo = head.owner_did || '/' || head.repo_rkey), ''),
      id
    limit 1`.execute(db);
  return rows[0]?.id;
}

export async function noteTurn(db: Kysely<TurnTables>, job: Job, turn: string): Promise<void> {
  await db
    .insertInto("turns")
    .values({ repo: `${job.ownerDid}/${job.repoRkey}`, turn })
    .onConflict((conflict) => conflict.column("repo").doUpdateSet({ turn }))
    .execute();
}
