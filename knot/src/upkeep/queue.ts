import type { RepoId } from "@skein/atproto/names";
import type { Migrations } from "@skein/runtime/database/migrate";
import { afterCommit } from "@skein/runtime/database/transact";
import type { Transaction } from "kysely";
import { idOf } from "../repos/store.ts";
import { createRepoTable } from "../repos/tables.ts";
import type { UpkeepState } from "./context.ts";

/** Holds the queue of repositories to repack. */
export interface UpkeepTables {
  /** `changedAt` is the first change that no repack has seen. */
  upkeep: RepoId & { changedAt: string | null; collectedAt: string | null };
}

export const upkeepMigrations: Migrations = {
  "upkeep/001": (db) =>
    createRepoTable(db, "upkeep")
      .addColumn("changedAt", "text")
      .addColumn("collectedAt", "text")
      .addPrimaryKeyConstraint("upkeepKey", ["ownerDid", "rkey"])
      .execute(),
};

export async function queueUpkeep(
  { upkeepDue }: UpkeepState,
  tx: Transaction<UpkeepTables>,
  repo: RepoId,
): Promise<void> {
  const changedAt = new Date().toISOString();
  await tx
    .insertInto("upkeep")
    .values({ ...idOf(repo), changedAt })
    .onConflict((conflict) =>
      conflict
        .columns(["ownerDid", "rkey"])
        .doUpdateSet({ changedAt })
        .where("upkeep.changedAt", "is", null),
    )
    .execute();
  afterCommit(tx, upkeepDue.notify);
}
