import type { CoreContext } from "../core/context.ts";
import type { EvidenceTables } from "../evidence/tables.ts";
import type { FileTables } from "./tables.ts";

/** Files need the evidence too, since an attempt that reuses another carries its artifacts. */
export type FileContext = CoreContext<FileTables & EvidenceTables>;
