import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Collecting for each one would slow reading by much, and save little. */
const BUNDLES_A_COLLECTION = 4;

/** V8 lets many bundles' buffers pile up before it frees any. The result is called before each bundle. */
export function garbageCollector(): () => void {
  let count = 0;
  let collect: (() => void) | undefined;
  return () => {
    if (++count % BUNDLES_A_COLLECTION !== 0) return;
    if (!collect) setFlagsFromString("--expose-gc");
    (collect ??= runInNewContext("gc") as () => void)();
  };
}
