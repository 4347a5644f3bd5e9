import { watch } from "node:fs";
import type { AddressInfo } from "node:net";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { UserError } from "@skein/runtime/errors";
import { clientErrorStatus, createApp } from "@skein/runtime/http/app";
import { serveHttp } from "@skein/runtime/http/listen";
import type { SocketRoute } from "@skein/runtime/http/sockets";
import type { Logger } from "@skein/runtime/logger";
import type { ListenAddress } from "@skein/runtime/settings";
import type { ErrorRequestHandler } from "express";
import { Mirror } from "../mirror.ts";
import { lagSeconds } from "../reports.ts";
import { refuse } from "./answers.ts";
import { bundleRoutes } from "./bundle-routes.ts";
import { directoryRoutes, type ResolveHandle } from "./directory-routes.ts";

/** For a file system that reports no changes. */
const POLL_MS = 2000;

export interface ServeOptions {
  address: ListenAddress;
  log: Logger;
  isSyncing?: boolean;
  resolveHandle?: ResolveHandle;
}

/** Serves a folder until disposed, and follows whatever writes to it. */
export async function serveMirror(
  dir: string,
  { address, log, isSyncing = false, resolveHandle }: ServeOptions,
): Promise<AsyncDisposable & { port: number }> {
  await using cleanup = new AsyncDisposableStack();
  const mirror = cleanup.use(new Mirror(dir));
  const changed = new Wakeup();
  cleanup.adopt(
    watch(dir, changed.notify).on("error", () => undefined),
    (watcher) => watcher.close(),
  );

  const onError: ErrorRequestHandler = (err: unknown, request, response, _next) => {
    const status = clientErrorStatus(err);
    if (!status) log.error({ err, path: request.path }, "request failed");
    if (response.headersSent) response.destroy();
    else if (status) refuse(response, status, "the request cannot be read");
    else refuse(response, err instanceof UserError ? 503 : 500, "the mirror cannot read its files");
  };
  const handler = createApp()
    .use((_request, response, next) => {
      response.set({
        "access-control-allow-origin": "*",
        "access-control-expose-headers": "plc-mirror-lag",
        // Read before the operations, which are then at least this fresh.
        "plc-mirror-lag": String(lagSeconds(mirror.refresh()) ?? "unknown"),
      });
      mirror.refresh();
      next();
    })
    .use(bundleRoutes(mirror, isSyncing), directoryRoutes(mirror, resolveHandle))
    .use((request, response) => refuse(response, 404, `there is nothing at ${request.path}`))
    .use(onError);
  const { server } = cleanup.use(
    await serveHttp({ address, log, handler, sockets: [streamRoute(mirror, changed)] }),
  );
  return Object.assign(cleanup.move(), { port: (server.address() as AddressInfo).port });
}

/** It follows positions, not the mempool, so it misses nothing that is sealed meanwhile. */
function streamRoute(mirror: Mirror, changed: Wakeup): SocketRoute {
  return {
    path: /^\/ws$/,
    async serve({ url, signal, send, close }) {
      const cursor = url.searchParams.get("cursor") ?? String(mirror.refresh().count);
      if (!/^\d{1,14}$/.test(cursor)) return close(1008, "the cursor must be a position, from 0");
      for (let position = Number(cursor); !signal.aborted;) {
        const seen = changed.generation;
        for (const line of mirror.refresh().lines(position)) {
          await send(line.toString());
          position += 1;
        }
        await changed.wait(seen, signal, POLL_MS);
      }
    },
  };
}
