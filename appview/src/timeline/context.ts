import type { CoreTables, CoreContext } from "../repos/context.ts";
import type { NumberTables } from "../threads/tables.ts";

export type TimelineSchema = CoreTables & NumberTables;

export type TimelineContext = CoreContext<TimelineSchema>;
