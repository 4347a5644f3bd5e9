import type { CoreContext } from "../core/context.ts";
import type { AudienceTables } from "./audience-table.ts";
import type { RelayTables } from "./relay.ts";
import type { LogStore } from "./store.ts";

export type LogTables = AudienceTables & RelayTables;

/** This is what the logs feature adds to the context. */
export interface LogState {
  logs: LogStore;
}

export type LogContext = CoreContext<LogTables> & LogState;
