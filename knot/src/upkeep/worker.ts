import { collectGarbage, repackRecent } from "@skein/git/storage";
import { transact } from "@skein/runtime/database/transact";
import { findRepo, idOf } from "../repos/store.ts";
import type { UpkeepContext } from "./context.ts";
import { queueUpkeep, type UpkeepTables } from "./queue.ts";

const COLLECT_EVERY_MS = 7 * 86_400_000;

/** Repacks changed repositories, one at a time. */
export function startUpkeep(context: UpkeepContext): void {
  const { db, config, background } = context;
  background.loop("upkeep", context.upkeepDue, async () => {
    const next = await db
      .selectFrom("upkeep")
      .selectAll()
      .where("changedAt", "is not", null)
      .orderBy("changedAt")
      .executeTakeFirst();
    if (!next?.changedAt) return undefined;
    const waitMs = Date.parse(next.changedAt) + config.upkeepDelayMs - Date.now();
    if (waitMs <= 0) await tend(context, next);
    return Math.max(waitMs, 0);
  });
}

async function tend(context: UpkeepContext, row: UpkeepTables["upkeep"]): Promise<void> {
  const { db, log, background } = context;
  const update = db.updateTable("upkeep").where((where) => where.and(idOf(row)));
  // Cleared first, so that a push during the repack asks for another.
  await update.set({ changedAt: null }).execute();
  const repo = await findRepo(context, idOf(row));
  if (!repo) return;
  try {
    if (row.collectedAt && Date.now() - Date.parse(row.collectedAt) < COLLECT_EVERY_MS)
      return await repackRecent(repo.folder, background.signal);
    await collectGarbage(repo.folder, background.signal);
    await update.set({ collectedAt: new Date().toISOString() }).execute();
  } catch (err) {
    if (background.signal.aborted) await transact(db, (tx) => queueUpkeep(context, tx, row));
    else log.warn({ err, repo: repo.folder }, "repack failed");
  }
}
