import type { Feature } from "../core/feature.ts";
import { startCollecting } from "./collect.ts";
import type { RunContext } from "./context.ts";
import { Scheduler } from "./scheduler.ts";

/** Runs queued jobs, after clearing away what an earlier process left. */
export const runFeature: Feature<unknown, unknown, RunContext> = {
  async start(context) {
    const { config, log, logs, engine: executor } = context;
    if (config.maxJobs > 0) await executor.sweep();
    new Scheduler(context, await logs.storeLeftovers()).start();
    startCollecting(context);
    if (!executor.isolated) log.warn("steps run as plain processes, and are not isolated");
  },
};
