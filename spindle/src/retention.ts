import { Wakeup } from "@skein/runtime/async/wakeup";
import type { SpindleContext } from "./context.ts";
import { FEATURES } from "./features.ts";

const INTERVAL_MS = 10 * 60_000;

/** Has the leading process remove what each feature no longer keeps. */
export function startRetention(context: SpindleContext): Promise<void> {
  return context.peers.whileLeading((term) =>
    term.loop("removing old logs and evidence", new Wakeup(), async () => {
      for (const { removeExpired } of FEATURES) await removeExpired?.(context);
      return INTERVAL_MS;
    }),
  );
}
