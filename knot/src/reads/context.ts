import type { LfsContext } from "../lfs/context.ts";
import type { ReadCache } from "./cache.ts";
import type { ReadLimiter } from "./limiter.ts";

/** These keep repeated reads quick, and a flood of them small. */
export interface ReadState {
  readCache: ReadCache;
  readLimiter: ReadLimiter;
}

export type ReadContext = LfsContext & ReadState;
