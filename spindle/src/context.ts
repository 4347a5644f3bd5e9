import { type StateOf, withState } from "@skein/runtime/features";
import type { SpindleConfig } from "./config.ts";
import { type CoreContext, createCoreContext } from "./core/context.ts";
import { spindleMigrations, type SpindleTables } from "./database.ts";
import { FEATURES } from "./features.ts";

/** This is the core's context, with every feature's tables and state. */
export type SpindleContext = CoreContext<SpindleTables> & StateOf<typeof FEATURES>;

export async function createSpindleContext(
  config: SpindleConfig,
  cleanup: AsyncDisposableStack,
): Promise<SpindleContext> {
  const core = await createCoreContext<SpindleTables>(config, spindleMigrations, cleanup);
  return withState(core, FEATURES, cleanup);
}
