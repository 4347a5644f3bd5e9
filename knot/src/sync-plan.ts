import type { SyncPlan } from "@skein/atproto/records/sync";
import { type KnotContext, features } from "./context.ts";
import type { KnotTables } from "./database.ts";
import { coreIndexers, listFollowedAccounts } from "./records/indexers.ts";
import { noteAccount } from "./repos/inactive-accounts.ts";

/** Says which records the knot follows, and whose. */
export function syncPlan(context: KnotContext): SyncPlan<KnotTables> {
  return {
    backfillAtStart: true,
    indexers: [
      ...coreIndexers(context),
      ...features.flatMap(({ indexers }) => indexers?.(context) ?? []),
    ],
    accounts: (db) => listFollowedAccounts(context, db),
    onAccount: (did, isActive) => noteAccount(context.db, did, isActive),
  };
}
