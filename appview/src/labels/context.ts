import type { CoreTables, CoreContext } from "../repos/context.ts";
import type { LabelTables } from "./store.ts";

export type LabelSchema = CoreTables & LabelTables;

export type LabelContext = CoreContext<LabelSchema>;
