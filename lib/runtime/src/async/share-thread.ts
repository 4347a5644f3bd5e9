import { setImmediate } from "node:timers/promises";

const SLICE_MS = 10;
let sliceEnd = 0;
let nextSlice: Promise<void> | undefined;

/**
 * Await it in each round of a long loop. SQLite's promises settle without the event loop, so a
 * loop of queries would otherwise keep every socket and timer waiting until it ends.
 */
export async function shareThread(): Promise<void> {
  if (performance.now() < sliceEnd) return;
  // All loops share one slice, so a turn is short however many there are.
  await (nextSlice ??= setImmediate().then(() => {
    nextSlice = undefined;
    sliceEnd = performance.now() + SLICE_MS;
  }));
}
