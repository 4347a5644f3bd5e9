import { ownerMethod } from "@skein/atproto/xrpc/method";
import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { becomeReady, createServiceApp } from "@skein/runtime/operating/app";
import { countRows } from "@skein/runtime/database/count";
import { serveHttp } from "@skein/runtime/http/listen";
import { runService } from "@skein/runtime/service";
import { manifestSchema } from "@skein/workflow/manifest";
import { admissionMethod } from "./access/admission.ts";
import { statusRoute } from "./access/status-route.ts";
import { statusesMethod } from "./access/statuses.ts";
import { pipelineLogsRoute } from "./ci/logs.ts";
import { ciMethods } from "./ci/methods.ts";
import { readSpindleConfig } from "./config.ts";
import { createSpindleContext, type SpindleContext } from "./context.ts";
import { controlMethods } from "./control/methods.ts";
import { evidenceMethods } from "./evidence/queries/methods.ts";
import { startHousekeeping } from "./housekeeping.ts";
import { startIntake } from "./intake/follow.ts";
import { logsRoute, logTextRouter } from "./logs/route.ts";
import { Scheduler } from "./queue/scheduler.ts";
import { audienceMethods } from "./logs/audience.ts";
import { secretMethods } from "./secrets/methods.ts";
import { requireAgreement } from "./workers/agreement.ts";

const QUEUE_GAUGES = [
  ["pending", "queue_depth", "Workflows that wait to run"],
  ["running", "running_workflows", "Workflows that are running"],
] as const;

export function runSpindle(): Promise<never> {
  return runService("spindle", async (cleanup) => {
    const config = readSpindleConfig(process.env);
    const context = await createSpindleContext(config, cleanup);
    const { log, key, engine } = context;
    await requireAgreement(context);

    const handler = createServiceApp(context)
      .get("/", (_request, response) => {
        response.type("text").send("This is a Skein spindle: a CI runner on AT Protocol.\n");
      })
      .get("/.well-known/did.json", (_request, response) => void response.json(key.didDocument()))
      .get("/workflow.schema.json", (_request, response) => void response.json(manifestSchema))
      .use(logTextRouter(context))
      .use(
        xrpcRouter<SpindleContext>(context, [
          ownerMethod,
          admissionMethod,
          statusesMethod,
          ...audienceMethods,
          ...secretMethods,
          ...controlMethods,
          ...ciMethods,
          ...evidenceMethods,
        ]),
      );
    const sockets = [statusRoute(context), logsRoute(context), pipelineLogsRoute(context)];
    // The port comes first: a second copy must fail here, before it sweeps the first one's jobs.
    cleanup.use(await serveHttp({ address: config.listen, log, handler, sockets }));

    if (config.maxJobs > 0) await engine.sweep();
    const cutOff = await context.logs.storeLeftovers();
    await startIntake(context);
    new Scheduler(context, cutOff).start();
    await startHousekeeping(context);
    for (const [status, name, help] of QUEUE_GAUGES)
      context.metrics.gauge(name, help, () =>
        countRows(context.db.selectFrom("jobs").where("status", "=", status)),
      );
    await becomeReady(context, cleanup);
    if (!engine.isolated) log.warn("steps run as plain processes, and are not isolated");
    log.info({ http: config.listen, engine: config.engine }, "listening");
  });
}
