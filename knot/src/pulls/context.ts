import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { LfsContext } from "../lfs/context.ts";
import type { ReadState } from "../reads/context.ts";
import type { UpkeepState } from "../upkeep/context.ts";
import type { UpkeepTables } from "../upkeep/queue.ts";
import type { PullTables } from "./tables.ts";

/** The pull requests' background work sleeps until this wakes it. */
export interface PullsState {
  /** Wakes the loops that keep rounds and run workflows, after a record has arrived. */
  pullsChanged: Wakeup;
}

export type PullContext = LfsContext<PullTables & UpkeepTables> &
  UpkeepState &
  Pick<ReadState, "readLimiter"> &
  PullsState;
