import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { CoreContext } from "../core/context.ts";
import type { MirrorTables } from "./store.ts";

/** What the mirrors' worker waits on. */
export interface MirrorState {
  mirrorsDue: Wakeup;
}

export type MirrorContext = CoreContext<MirrorTables> & MirrorState;
