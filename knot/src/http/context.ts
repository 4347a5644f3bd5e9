import type { TokenContext } from "../tokens/context.ts";
import type { PackCache } from "./pack-cache.ts";

/** What the HTTP transport keeps in memory. */
export interface HttpState {
  packCache: PackCache;
}

export type HttpContext = TokenContext & HttpState;
