import { countRows } from "@skein/runtime/database/count";
import { serveHttp } from "@skein/runtime/http/listen";
import { becomeReady } from "@skein/runtime/operating/app";
import { runService } from "@skein/runtime/service";
import { readAppviewConfig } from "./config.ts";
import { createAppviewContext } from "./context.ts";
import { startIngestion } from "./ingest/start.ts";
import { startMail } from "./notifications/mail.ts";
import { startHandleIndex } from "./search/handles.ts";
import { createAppviewApp } from "./web/app.ts";
import { startDeliveries } from "./webhooks/deliveries.ts";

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
      for (const start of [startDeliveries, startMail, startHandleIndex])
        start({ ...context, background });
    });
    context.metrics.gauge("pending_deliveries", "Webhooks that wait to be sent", () =>
      countRows(context.db.selectFrom("deliveries").where("dueAt", "is not", null)),
    );
    await becomeReady(context, cleanup);
    log.info({ http: config.listen }, "listening");
  });
}
