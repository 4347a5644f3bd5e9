import type { CoreContext } from "../core/context.ts";
import type { CoreTables } from "../core/tables.ts";
import type { EvidenceTables } from "../evidence/tables.ts";
import type { FileTables } from "../files/tables.ts";
import type { AudienceTables } from "../logs/audience-table.ts";

/** The results have no tables of their own, and read these. */
export type ResultTables = CoreTables & EvidenceTables & FileTables & AudienceTables;
export type ResultContext = CoreContext<ResultTables>;
