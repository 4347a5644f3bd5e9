// A released path. The server now indexes records for all features, and then starts each.
import type { SpindleContext } from "../context.ts";
import { startIndexing } from "../indexing.ts";
import { intakeFeature } from "./feature.ts";

export async function startIntake(context: SpindleContext): Promise<void> {
  await startIndexing(context);
  await intakeFeature.start?.(context);
}
