import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { CoreContext } from "../core/context.ts";
import type { MirrorTables } from "./store.ts";

/** The mirrors' worker sleeps until this wakes it. */
export interface MirrorState {
  mirrorsDue: Wakeup;
}

export type MirrorContext = CoreContext<MirrorTables> & MirrorState;
