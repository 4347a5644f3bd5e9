import type { Express, Request } from "express";
import { type Kysely, sql } from "kysely";
import { createApp } from "../http/app.ts";
import type { Logger } from "../logger.ts";
import type { ListenAddress } from "../settings.ts";
import type { Metrics } from "./metrics.ts";

/** These are the parts of a service that its health routes and metrics read. */
export interface Operated<Tables> {
  db: Kysely<Tables>;
  log: Logger;
  metrics: Metrics;
  lifecycle: { stage: "starting" | "ready" | "stopping" };
  config: { trustedProxies: string[]; metricsListen: ListenAddress | undefined };
}

/** An app with what every service's has: health routes, timing, and the client's true address. */
export function createServiceApp<Tables>({
  db,
  log,
  metrics,
  lifecycle,
  config,
}: Operated<Tables>): Express {
  return createApp()
    .set("trust proxy", config.trustedProxies)
    .get("/healthz", (_request, response) => void response.json({ status: "alive" }))
    .get("/readyz", async (_request, response) => {
      const answers = await sql`select 1 from migrations limit 1`.execute(db).then(
        () => true,
        () => false,
      );
      const status = answers ? lifecycle.stage : "the database does not answer";
      response.status(status === "ready" ? 200 : 503).json({ status });
    })
    .use((request, response, next) => {
      const start = performance.now();
      // The query is left out: it can hold a code or a token.
      const { method, path } = request;
      const client = log.isLevelEnabled("debug") ? request.ip : undefined;
      response.once("finish", () => {
        const [ms, status] = [performance.now() - start, response.statusCode];
        metrics.observe("request_seconds", ms / 1000, {
          kind: kindOf(request, response.get("content-type")),
          status: `${Math.floor(status / 100)}xx`,
        });
        log.debug({ method, path, status, client, ms: Math.round(ms) }, "request");
      });
      next();
    });
}

/** The last step of a service's start. */
export async function becomeReady<Tables>(
  { config, log, metrics, lifecycle }: Operated<Tables>,
  cleanup: AsyncDisposableStack,
): Promise<void> {
  if (config.metricsListen) cleanup.use(await metrics.serve(config.metricsListen, log));
  lifecycle.stage = "ready";
  cleanup.defer(() => {
    lifecycle.stage = "stopping";
    log.info("stopping");
  });
}

function kindOf({ originalUrl }: Request, type = ""): string {
  if (originalUrl.startsWith("/xrpc/")) return "xrpc";
  if (type.startsWith("text/html")) return "page";
  return type.includes("git") ? "git" : "other";
}
