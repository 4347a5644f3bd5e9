import type { CoreContext } from "../core/context.ts";
import type { TokenTables } from "../tokens/store.ts";
import type { LfsBucket } from "./bucket.ts";
import type { LfsLockTables } from "./lock-store.ts";
import type { LfsObjectTables } from "./objects.ts";

/** With a bucket, new LFS objects go there in place of into their repositories. */
export interface LfsState {
  lfsBucket: LfsBucket | undefined;
}

/**
 * This is what it takes to read and store LFS objects. Other features build their contexts on it.
 */
export type LfsContext<Tables = unknown> = CoreContext<LfsObjectTables & Tables> & LfsState;

/** The routes also check tokens and keep locks. */
export type LfsRouteContext = LfsContext<LfsLockTables & TokenTables>;
