import { Wakeup } from "@skein/runtime/async/wakeup";
import type { LfsContext } from "./context.ts";

const HOUR_MS = 3_600_000;

/**
 * The first sweep waits an hour: a knot that was given the wrong database must not empty the bucket
 * at once.
 */
export function startLfsSweep({
  background,
  db,
  lfsBucket,
}: Pick<LfsContext, "db" | "background" | "lfsBucket">): void {
  if (!lfsBucket) return;
  let hasWaited = false;
  background.loop("removing unused LFS objects", new Wakeup(), async () => {
    if (hasWaited) return lfsBucket.sweep(db).then(() => 24 * HOUR_MS);
    hasWaited = true;
    return HOUR_MS;
  });
}
