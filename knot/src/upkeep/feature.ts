import { Wakeup } from "@skein/runtime/async/wakeup";
import type { Feature } from "../core/feature.ts";
import type { UpkeepState } from "./context.ts";
import { type UpkeepTables, upkeepMigrations, queueUpkeep } from "./queue.ts";
import { startUpkeep } from "./worker.ts";

/** Repacks repositories some time after they change. */
export const upkeepFeature: Feature<UpkeepTables, UpkeepState> = {
  migrations: upkeepMigrations,
  state: () => ({ upkeepDue: new Wakeup() }),
  onPush: async (context, { repo }) => ({ store: (tx) => queueUpkeep(context, tx, repo) }),
  start: startUpkeep,
};
