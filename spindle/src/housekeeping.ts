import { Wakeup } from "@skein/runtime/async/wakeup";
import type { SpindleContext } from "./context.ts";
import { removeOldEvidence } from "./evidence/retention.ts";
import { unfinishedJobs } from "./queue/jobs.ts";

const INTERVAL_MS = 10 * 60_000;

/** Removes old logs, evidence and images, and whatever a lost engine kept. */
export function startHousekeeping(context: SpindleContext): void {
  const { background, db, engine, logs } = context;
  background.loop("removing old logs and evidence", new Wakeup(), async () => {
    const unfinished = await unfinishedJobs(db).select("id").execute();
    await logs.removeExpired(new Set(unfinished.map(({ id }) => id)));
    await removeOldEvidence(context);
    return INTERVAL_MS;
  });
  background.loop("collecting images and volumes", new Wakeup(), async () => {
    await engine.collect();
    return INTERVAL_MS;
  });
}
