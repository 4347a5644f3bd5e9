import type { CoreContext } from "../core/context.ts";
import type { PipelineTables } from "./tables.ts";

export type PipelineContext = CoreContext<PipelineTables>;
