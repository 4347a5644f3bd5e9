import { Wakeup } from "@skein/runtime/async/wakeup";
import type { SpindleContext } from "./context.ts";
import { removeOldEvidence } from "./evidence/retention.ts";
import { unfinishedJobs } from "./queue/jobs.ts";

const INTERVAL_MS = 10 * 60_000;
/** The engine may still be making what was asked of it just before a crash. */
const SECOND_LOOK_MS = 10_000;

/** Removes old logs, evidence and images, and whatever a lost engine kept. */
export async function startHousekeeping(context: SpindleContext): Promise<void> {
  const { background, db, engine, logs } = context;
  await context.peers.whileLeading((term) =>
    term.loop("removing old logs and evidence", new Wakeup(), async () => {
      const unfinished = await unfinishedJobs(db).select("id").execute();
      await logs.removeExpired(new Set(unfinished.map(({ id }) => id)));
      await removeOldEvidence(context);
      return INTERVAL_MS;
    }),
  );
  if (context.config.maxJobs === 0) return;
  const leftBehind = engine.leftBehind ?? new Wakeup();
  let lookedAt: number | undefined;
  background.loop("collecting images and volumes", leftBehind, async () => {
    const { generation } = leftBehind;
    await engine.collect();
    const isFirstLook = lookedAt !== generation;
    lookedAt = generation;
    return isFirstLook ? SECOND_LOOK_MS : INTERVAL_MS;
  });
}
