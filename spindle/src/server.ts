import { xrpcRouter } from "@skein/atproto/xrpc/router";
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import { serveHttp } from "@skein/runtime/http/listen";
import { becomeReady, createServiceApp } from "@skein/runtime/operating/app";
import { runService } from "@skein/runtime/service";
import { readSpindleConfig } from "./config.ts";
import { createSpindleContext, type SpindleContext } from "./context.ts";
import { FEATURES } from "./features.ts";
import { startIndexing } from "./indexing.ts";
import { startRetention } from "./retention.ts";
import { requireAgreement } from "./workers/agreement.ts";

export function runSpindle(): Promise<never> {
  return runService("spindle", async (cleanup) => {
    const config = readSpindleConfig(process.env);
    const context = await createSpindleContext(config, cleanup);
    const { log } = context;
    await requireAgreement(context);

    const routers = FEATURES.flatMap(({ routes }) => routes?.(context) ?? []);
    const methods = FEATURES.flatMap(
      (feature): XrpcMethod<SpindleContext>[] => feature.methods ?? [],
    );
    const handler = createServiceApp(context).use(routers).use(xrpcRouter(context, methods));
    const sockets = FEATURES.flatMap((feature) => feature.sockets?.(context) ?? []);
    // The port comes first: a second copy must fail here, before it sweeps the first one's jobs.
    cleanup.use(await serveHttp({ address: config.listen, log, handler, sockets }));

    await startIndexing(context);
    for (const { start } of FEATURES) await start?.(context);
    await startRetention(context);
    await becomeReady(context, cleanup);
    log.info({ http: config.listen, engine: config.engine }, "listening");
  });
}
