import type { Feature } from "../core/feature.ts";
import type { IntakeContext } from "../intake/context.ts";
import type { LogContext } from "../logs/context.ts";
import { pipelineLogsRoute } from "./logs.ts";
import { ciMethods } from "./methods.ts";

/**
 * Serves `sh.tangled.ci.*`, by which an appview of Tangled's later dialect reads and controls
 * pipelines.
 */
export const ciFeature: Feature<unknown, unknown, IntakeContext & LogContext> = {
  methods: ciMethods,
  sockets: (context) => [pipelineLogsRoute(context)],
};
