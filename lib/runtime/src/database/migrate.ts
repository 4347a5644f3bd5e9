import type { Kysely } from "kysely";
import { UserError } from "../errors.ts";

export type Migration = (db: Kysely<unknown>) => Promise<void>;

/**
 * Migrations are listed by name, in the order to apply. A released migration is never edited or
 * renamed.
 */
export type Migrations = Record<string, Migration>;

interface Tables {
  migrations: { name: string; appliedAt: string };
}

/** Applies every missing migration, or none. */
export function migrate<Any>(database: Kysely<Any>, migrations: Migrations): Promise<void> {
  return database.transaction().execute((tx) => applyMigrations(tx, migrations));
}

export async function applyMigrations<Any>(
  transaction: Kysely<Any>,
  migrations: Migrations,
): Promise<void> {
  const tx = transaction as unknown as Kysely<Tables>;
  await tx.schema
    .createTable("migrations")
    .ifNotExists()
    .addColumn("name", "text", (column) => column.primaryKey())
    .addColumn("appliedAt", "text", (column) => column.notNull())
    .execute();

  const rows = await tx.selectFrom("migrations").select("name").execute();
  const applied = new Set(rows.map((row) => row.name));
  const unknown = [...applied].find((name) => !Object.hasOwn(migrations, name));
  if (unknown) {
    throw new UserError(
      `the database was written by a newer Skein or another service (migration ${unknown})`,
    );
  }

  for (const [name, apply] of Object.entries(migrations)) {
    if (applied.has(name)) continue;
    await apply(tx as unknown as Kysely<unknown>);
    await tx
      .insertInto("migrations")
      .values({ name, appliedAt: new Date().toISOString() })
      .execute();
  }
}
