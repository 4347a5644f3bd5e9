import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { CoreContext } from "../core/context.ts";
import type { UpkeepTables } from "./queue.ts";

/** The repacking worker sleeps until this wakes it. */
export interface UpkeepState {
  upkeepDue: Wakeup;
}

export type UpkeepContext = CoreContext<UpkeepTables> & UpkeepState;
