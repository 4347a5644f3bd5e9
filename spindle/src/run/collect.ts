import { Wakeup } from "@skein/runtime/async/wakeup";
import type { CoreContext } from "../core/context.ts";

const INTERVAL_MS = 10 * 60_000;
/** Docker may still be making what was asked of it just before a crash. */
const SECOND_LOOK_MS = 10_000;

/** Removes unused images, and whatever Docker kept while it was out of reach. */
export function startCollecting({
  config,
  background,
  engine: executor,
}: Pick<CoreContext, "config" | "background" | "engine">): void {
  if (config.maxJobs === 0) return;
  const leftBehind = executor.leftBehind ?? new Wakeup();
  let lookedAt: number | undefined;
  background.loop("collecting images and volumes", leftBehind, async () => {
    const { generation } = leftBehind;
    await executor.collect();
    const isFirstLook = lookedAt !== generation;
    lookedAt = generation;
    return isFirstLook ? SECOND_LOOK_MS : INTERVAL_MS;
  });
}
