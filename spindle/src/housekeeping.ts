// A released path. The server now starts each feature's own background work.
import type { SpindleContext } from "./context.ts";
import { startRetention } from "./retention.ts";
import { startCollecting } from "./run/collect.ts";

export async function startHousekeeping(context: SpindleContext): Promise<void> {
  await startRetention(context);
  startCollecting(context);
}
