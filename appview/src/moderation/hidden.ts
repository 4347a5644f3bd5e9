import type { RecordTables } from "@skein/atproto/records/store";
import { notNull } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type Kysely, type RawBuilder, sql } from "kysely";

export type HiddenReason = "inactive" | "operator";

/** The table of what the operator has hidden. */
export interface HiddenTables {
  /** DIDs and repositories' URIs. Their rows stay, so that showing them again loses nothing. */
  hidden: { subject: string; reason: HiddenReason };
}

export const hiddenMigrations: Migrations = {
  "hidden/001": (db) =>
    db.schema
      .createTable("hidden")
      .addColumn("subject", "text", notNull)
      .addColumn("reason", "text", notNull)
      .addPrimaryKeyConstraint("hiddenKey", ["subject", "reason"])
      .execute(),
};

/** A condition for a column that holds a DID or a repository's URI. */
export function notHidden(column: string): RawBuilder<boolean> {
  // Renamed, so that `column` cannot mean this table's own.
  return sql<boolean>`not exists (select 1 from (select subject as hidden_subject from hidden) as h where hidden_subject = ${sql.ref(column)})`;
}

export async function isHidden(db: Kysely<HiddenTables>, ...subjects: string[]): Promise<boolean> {
  return (
    (await db
      .selectFrom("hidden")
      .select("subject")
      .where("subject", "in", subjects)
      .executeTakeFirst()) !== undefined
  );
}

export async function setHidden(
  db: Kysely<HiddenTables & RecordTables>,
  subject: string,
  reason: HiddenReason,
  hides: boolean,
): Promise<void> {
  if (!hides)
    return void (await db
      .deleteFrom("hidden")
      .where((where) => where.and({ subject, reason }))
      .execute());
  // Jetstream tells of every account on the network, and most have nothing here.
  const known = await db
    .selectFrom("recordVersions")
    .select("did")
    .where("did", "=", subject)
    .limit(1)
    .executeTakeFirst();
  if (known || reason === "operator")
    await db
      .insertInto("hidden")
      .values({ subject, reason })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}

/** @deprecated Use `notHidden`. */
export { notHidden as shown };
