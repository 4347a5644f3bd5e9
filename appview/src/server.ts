import { serveHttp } from "@skein/runtime/http/listen";
import { becomeReady } from "@skein/runtime/operating/app";
import { runService } from "@skein/runtime/service";
import { createAppviewApp } from "./app.ts";
import { readAppviewConfig } from "./config.ts";
import { createAppviewContext, features } from "./context.ts";
import { startIngestion } from "./ingest/start.ts";

export function runAppview(): Promise<never> {
  return runService("appview", async (cleanup) => {
    const config = readAppviewConfig(process.env);
    const context = await createAppviewContext(config, cleanup);
    const { log } = context;
    await startIngestion(context);
    cleanup.use(
      await serveHttp({ address: config.listen, log, handler: createAppviewApp(context) }),
    );
    await context.peers.whileLeading((background) => {
      for (const { lead } of features) lead?.({ ...context, background });
    });
    for (const { start } of features) start?.(context);
    await becomeReady(context, cleanup);
    log.info({ http: config.listen }, "listening");
  });
}
