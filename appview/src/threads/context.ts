import type { LabelSchema } from "../labels/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { ThreadTables } from "./tables.ts";

export type ThreadSchema = LabelSchema & ThreadTables;

export type ThreadContext = CoreContext<ThreadSchema>;
