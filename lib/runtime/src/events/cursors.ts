import type { Kysely } from "kysely";
import { exactly, notNull, primaryKey } from "../database/columns.ts";
import type { Migrations } from "../database/migrate.ts";
import { narrow } from "../database/open.ts";

interface Tables {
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

export async function loadCursor<Any>(
  db: Kysely<Any>,
  source: string,
): Promise<bigint | undefined> {
  const row = await narrow<Tables>(db)
    .selectFrom("cursors")
    .select(exactly("cursor").as("exact"))
    .where("source", "=", source)
    .executeTakeFirst();
  return row && BigInt(row.exact);
}

export async function saveCursor<Any>(
  db: Kysely<Any>,
  source: string,
  cursor: bigint,
): Promise<void> {
  await narrow<Tables>(db)
    .insertInto("cursors")
    .values({ source, cursor })
    .onConflict((conflict) => conflict.column("source").doUpdateSet({ cursor }))
    .execute();
}
