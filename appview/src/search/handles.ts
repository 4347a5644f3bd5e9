import { Wakeup } from "@skein/runtime/async/wakeup";
import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";
import type { SearchContext } from "./context.ts";

const BATCH = 20;
const IDLE_MS = 10_000;

/** The table of accounts' handles, which people are searched by. */
export interface HandleTables {
  /** Only search reads these. Pages always show the handle that checks out now. */
  handles: { did: string; handle: string };
}

export const handleMigrations: Migrations = {
  "handles/001": (db) =>
    db.schema
      .createTable("handles")
      .addColumn("did", "text", primaryKey)
      .addColumn("handle", "text", notNull)
      .execute(),
};

/** Looks up the handle of each account that has records and no row. */
export function startHandleIndex({
  db,
  identity,
  background,
}: Pick<SearchContext, "background" | "db" | "identity">): void {
  background.loop("indexing handles", new Wakeup(), async () => {
    const missing = await db
      .selectFrom("recordVersions")
      .select("did")
      .distinct()
      .where(({ not, exists, selectFrom }) =>
        not(
          exists(
            selectFrom("handles")
              .select("handle")
              .whereRef("handles.did", "=", "recordVersions.did"),
          ),
        ),
      )
      .limit(BATCH)
      .execute();
    if (missing.length === 0) return IDLE_MS;
    const rows = await Promise.all(
      missing.map(async ({ did }) => ({ did, handle: await identity.displayName(did) })),
    );
    await db
      .insertInto("handles")
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return 0;
  });
}
