import type { TokenContext } from "../tokens/context.ts";
import type { PackCache } from "./pack-cache.ts";

/** The HTTP transport keeps recent packs, for clones of the same commit. */
export interface HttpState {
  packCache: PackCache;
}

export type HttpContext = TokenContext & HttpState;
