import { UserError } from "./errors.ts";

/** Starts a service, and puts on `cleanup` what must be undone to stop it. */
export type StartService = (cleanup: AsyncDisposableStack) => Promise<void>;

/** Runs a service as this process, until a signal or its supervisor's end. */
export async function runService(name: string, start: StartService): Promise<never> {
  const stopRequested = new Promise<unknown>((resolve) => {
    process.on("SIGINT", resolve).on("SIGTERM", resolve).on("disconnect", resolve);
  });
  try {
    await using cleanup = new AsyncDisposableStack();
    await start(cleanup);
    if (process.connected) process.send?.("ready");
    await stopRequested;
  } catch (error) {
    console.error(`${name}:`, error instanceof UserError ? error.message : error);
    process.exit(1);
  }
  process.exit(0);
}
