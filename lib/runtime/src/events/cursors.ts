import type { Kysely } from "kysely";
import { exactly, notNull, primaryKey } from "../database/columns.ts";
import type { Migrations } from "../database/migrate.ts";

/** This says how far each stream that the service follows has been applied. */
export interface CursorTables {
  cursors: { source: string; cursor: bigint };
}

export const cursorMigrations: Migrations = {
  "cursors/001": (db) =>
    db.schema
      .createTable("cursors")
      .addColumn("source", "text", primaryKey)
      .addColumn("cursor", "bigint", notNull)
      .execute(),
};

export async function loadCursor(
  db: Kysely<CursorTables>,
  source: string,
): Promise<bigint | undefined> {
  const row = await db
    .selectFrom("cursors")
    .select(exactly("cursor").as("exact"))
    .where("source", "=", source)
    .executeTakeFirst();
  return row && BigInt(row.exact);
}

export async function saveCursor(
  db: Kysely<CursorTables>,
  source: string,
  cursor: bigint,
): Promise<void> {
  await db
    .insertInto("cursors")
    .values({ source, cursor })
    .onConflict((conflict) => conflict.column("source").doUpdateSet({ cursor }))
    .execute();
}
