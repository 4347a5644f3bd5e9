// An account that is deactivated, taken down or deleted keeps its records here, and loses its access.
import { primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type Kysely, sql } from "kysely";

/** Holds the accounts that their PDS no longer serves. */
export interface InactiveTables {
  inactiveAccounts: { did: string };
}

export const inactiveMigrations: Migrations = {
  "inactive/001": (db) =>
    db.schema.createTable("inactiveAccounts").addColumn("did", "text", primaryKey).execute(),
};

export async function noteAccount(
  db: Kysely<InactiveTables>,
  did: string,
  isActive: boolean,
): Promise<void> {
  // Jetstream tells of every account on the network, and few have anything here. So this reads first.
  const { rows } = await sql`
    select 1 from inactive_accounts where did = ${did}
    union all select 1 from record_versions where did = ${did} and ${sql.lit(!isActive)}
    union all select 1 from collaborators where subject = ${did} and ${sql.lit(!isActive)}
    limit 1`.execute(db);
  if (rows.length === 0) return;
  if (isActive) await db.deleteFrom("inactiveAccounts").where("did", "=", did).execute();
  else
    await db
      .insertInto("inactiveAccounts")
      .values({ did })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}

/** Leaves out the inactive ones, and keeps the order. */
export async function activeAmong(db: Kysely<InactiveTables>, dids: string[]): Promise<string[]> {
  if (dids.length === 0) return dids;
  const rows = await db
    .selectFrom("inactiveAccounts")
    .select("did")
    .where("did", "in", dids)
    .execute();
  return dids.filter((did) => !rows.some((row) => row.did === did));
}
