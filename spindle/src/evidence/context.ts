import type { CoreContext } from "../core/context.ts";
import type { EvidenceTables } from "./tables.ts";

export type EvidenceContext = CoreContext<EvidenceTables>;
