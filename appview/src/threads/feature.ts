import type { Feature } from "../feature.ts";
import { addressingFromIndex } from "./addressing.ts";
import type { ThreadContext } from "./context.ts";
import type { ThreadTables } from "./tables.ts";

/** What issues and pull requests share. */
export const threads: Feature<ThreadContext, ThreadTables, Pick<ThreadContext, "addressing">> = {
  state: ({ db }) => ({ addressing: addressingFromIndex(db) }),
};
