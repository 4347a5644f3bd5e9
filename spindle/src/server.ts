import { ownerMethod } from "@skein/atproto/xrpc/method";
import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { eventsRoute } from "@skein/runtime/events/route";
import { createApp } from "@skein/runtime/http/app";
import { serveHttp } from "@skein/runtime/http/listen";
import { runService } from "@skein/runtime/service";
import { readSpindleConfig } from "./config.ts";
import { createSpindleContext, type SpindleContext } from "./context.ts";
import { startIntake } from "./intake/follow.ts";
import { logsRoute } from "./logs/route.ts";
import { failInterruptedJobs, startScheduler } from "./queue/scheduler.ts";

export function runSpindle(): Promise<never> {
  return runService("spindle", async (cleanup) => {
    const config = readSpindleConfig(process.env);
    const context = await createSpindleContext(config, cleanup);
    const { log, events, engine } = context;

    const handler = createApp()
      .get("/", (_request, response) => {
        response.type("text").send("This is a Skein spindle: a CI runner on AT Protocol.\n");
      })
      .use(xrpcRouter<SpindleContext>(context, [ownerMethod]));
    const sockets = [eventsRoute(events), logsRoute(context)];
    // The port comes first: a second copy must fail here, before it sweeps the first one's jobs.
    cleanup.use(await serveHttp({ address: config.listen, log, handler, sockets }));

    await engine.sweep();
    await failInterruptedJobs(context);
    await startIntake(context);
    startScheduler(context);
    if (!engine.isolated) log.warn("steps run as plain processes, and are not isolated");
    log.info({ http: config.listen, engine: config.engine }, "listening");
  });
}
