import type { LfsContext } from "../lfs/context.ts";
import type { UpkeepState } from "../upkeep/context.ts";
import type { UpkeepTables } from "../upkeep/queue.ts";
import type { RunningImport, ImportTables } from "./import-store.ts";

/** The knot keeps track of the imports that it is running, so that it can refuse pushes to them. */
export interface ForkState {
  /** Maps a repository's folder to its import. */
  imports: Map<string, RunningImport>;
}

export type ForkContext = LfsContext<ImportTables & UpkeepTables> & UpkeepState & ForkState;
