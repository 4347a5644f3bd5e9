// plcbundle's routes.
import { resolve } from "node:path";
import { VERSION } from "@skein/runtime/version";
import { type RequestHandler, type Response, Router } from "express";
import { type Entry, formatCatalogue } from "../bundles/catalogue.ts";
import { type Mirror, parsePosition } from "../mirror.ts";
import { statusOf } from "../reports.ts";
import { refuse, sendLines } from "./answers.ts";

const NDJSON = "application/x-ndjson";

export function bundleRoutes(mirror: Mirror, isSyncing: boolean): Router {
  const withEntry =
    (answer: (entry: Entry, response: Response) => unknown): RequestHandler<{ number: string }> =>
    async ({ params: { number } }, response) => {
      const entry = mirror.bundles[Number(number) - 1];
      if (!/^\d+$/.test(number)) refuse(response, 400, "a bundle's number is a whole number");
      else if (!entry) refuse(response, 404, `there is no bundle ${number}`);
      else await answer(entry, response);
    };
  const debug = {
    memory: () => process.memoryUsage(),
    didindex: () => ({ enabled: true, last_bundle: mirror.bundles.length }),
    resolver: () => ({ enabled: true }),
  };

  const router = Router()
    .get("/", (_request, response) => {
      const { origin, operations, bundles, head = "none" } = statusOf(mirror);
      response
        .type("text")
        .send(
          `A mirror of ${origin}: ${operations} operations, ${bundles} bundles, head ${head}.\nSee /status and /index.json.\n`,
        );
    })
    .get(
      "/index.json",
      (_request, response) => void response.type("json").send(formatCatalogue(mirror.catalogue)),
    )
    .get(
      "/bundle/:number",
      withEntry((entry, response) => response.json(entry)),
    )
    .get(
      "/data/:number",
      withEntry(({ bundle_number }, response) =>
        response
          .type("application/zstd")
          .sendFile(resolve(mirror.folder.bundlePath(bundle_number)), { dotfiles: "allow" }),
      ),
    )
    .get(
      "/jsonl/:number",
      withEntry(({ bundle_number }, response) =>
        sendLines(response, NDJSON, mirror.folder.lines(bundle_number)),
      ),
    )
    .get("/op/:position", ({ params }, response) => {
      const position = parsePosition(params.position);
      if (position === undefined)
        return refuse(response, 400, "a position is BUNDLE:INDEX, or a number from 0");
      const line = mirror.lineAt(position);
      return line
        ? void response.type("json").send(line)
        : refuse(response, 404, `there is no operation at ${params.position}`);
    })
    .get("/mempool", (_request, response) =>
      sendLines(response, NDJSON, mirror.lines(mirror.sealedCount)),
    )
    .get("/status", (_request, response) => {
      const status = statusOf(mirror);
      const { bundles, catalogue, sealedCount } = mirror;
      response.json({
        server: {
          version: `skein/${VERSION}`,
          origin: status.origin,
          sync_mode: isSyncing,
          websocket_enabled: true,
          resolver_enabled: true,
          uptime_seconds: Math.floor(process.uptime()),
          lag_seconds: status.lagSeconds,
        },
        bundles: {
          count: bundles.length,
          last_bundle: bundles.length,
          total_size: status.bytes,
          total_operations: sealedCount,
          start_time: bundles[0]?.start_time,
          end_time: bundles.at(-1)?.end_time,
          updated_at: catalogue.updated_at,
          root_hash: bundles[0]?.hash,
          head_hash: status.head,
        },
        mempool: {
          count: status.mempool,
          target_bundle: bundles.length + 1,
          last_time: mirror.mempool.at(-1)?.createdAt,
        },
      });
    });
  for (const [name, describe] of Object.entries(debug))
    router.get(`/debug/${name}`, (_request, response) => void response.json(describe()));
  return router;
}
