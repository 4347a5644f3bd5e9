import { serveHttp } from "@skein/runtime/http/listen";
import { becomeReady } from "@skein/runtime/operating/app";
import { runService } from "@skein/runtime/service";
import { createKnotApp } from "./app.ts";
import { readKnotConfig } from "./config.ts";
import { createKnotContext, features } from "./context.ts";
import { refuseWrongDatabase } from "./hosting/wrong-database.ts";
import { installHooks } from "./push/hooks.ts";
import { settleInterruptedPushes } from "./push/settle.ts";
import { startFollowingNames } from "./records/follow.ts";
import { finishRenames } from "./repos/change-name.ts";
import { resetScratch } from "./repos/scratch.ts";
import { syncPlan } from "./sync-plan.ts";

const PUSH_GRACE_MS = 60_000;

export function runKnot(): Promise<never> {
  return runService("knot", async (cleanup) => {
    // Private code, deploy keys and the database are for the knot's user alone.
    process.umask(0o077);
    const config = readKnotConfig(process.env);
    await refuseWrongDatabase(config);
    const context = await createKnotContext(config, cleanup);
    const { log, records } = context;
    await installHooks(config);
    await resetScratch(config);
    await finishRenames(context);
    await records.start(syncPlan(context));
    await settleInterruptedPushes(context);
    for (const { start } of features) await start?.(context);
    startFollowingNames(context);

    const handler = createKnotApp(context);
    cleanup.use(
      await serveHttp({
        address: config.listen,
        log,
        handler,
        sockets: features.flatMap(({ sockets }) => sockets?.(context) ?? []),
      }),
    );
    for (const { listen } of features) cleanup.use(await listen?.(context));
    // Before the listeners close, since they carry the pushes.
    cleanup.defer(async () => {
      const cutOff = await context.pushes.drain(PUSH_GRACE_MS);
      if (cutOff > 0) log.warn({ pushes: cutOff }, "stopping with pushes unfinished");
    });
    for (const { afterListening } of features) afterListening?.(context);
    await becomeReady(context, cleanup);
    log.info({ http: config.listen, ssh: config.sshListen }, "listening");
  });
}
