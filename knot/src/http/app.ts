import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { createServiceApp } from "@skein/runtime/operating/app";
import type { Express, NextFunction, Request, Response } from "express";
import type { KnotContext } from "../context.ts";
import { lfsLockRouter } from "../lfs/locks.ts";
import { lfsTransferRouter } from "../lfs/transfer.ts";
import { LFS_ROUTE, sendLfs } from "../lfs/wire.ts";
import { routeDidPaths } from "./credentials.ts";
import { gitRouter } from "./git.ts";
import { knotMethods } from "./methods.ts";
import { answerFailures } from "./status.ts";

export function createKnotApp(context: KnotContext): Express {
  return (
    createServiceApp(context)
      .use(allowAnyOrigin)
      .get("/", (_request, response) => {
        response.type("text").send("This is a Skein knot: a git host on AT Protocol.\n");
      })
      .use(xrpcRouter(context, knotMethods))
      .use(routeDidPaths)
      .use(lfsTransferRouter(context), lfsLockRouter(context))
      .use(
        LFS_ROUTE,
        answerFailures(context, (response, message) => sendLfs(response, { message })),
      )
      .use(gitRouter(context))
      // Git shows a plain-text body to its user.
      .use(
        answerFailures(context, (response, message) => response.type("text").send(`${message}\n`)),
      )
  );
}

function allowAnyOrigin(request: Request, response: Response, next: NextFunction): void {
  response.set({ "access-control-allow-origin": "*", "x-content-type-options": "nosniff" });
  if (request.method !== "OPTIONS") return next();
  response.set({ "access-control-allow-headers": "authorization, content-type, git-protocol" });
  response.status(204).end();
}
