import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { createServiceApp } from "@skein/runtime/operating/app";
import type { Express, NextFunction, Request, Response } from "express";
import { type KnotContext, features } from "./context.ts";
import { routeDidPaths } from "./http/credentials.ts";
import { answerFailures } from "./http/status.ts";
import { knotMethods } from "./methods.ts";

export function createKnotApp(context: KnotContext): Express {
  const app = createServiceApp(context)
    .use(allowAnyOrigin)
    .get("/", (_request, response) => {
      response.type("text").send("This is a Skein knot: a git host on AT Protocol.\n");
    })
    .use(xrpcRouter(context, knotMethods))
    .use(routeDidPaths);
  for (const { routes } of features) routes?.(app, context);
  // Git shows a plain-text body to its user.
  return app.use(
    answerFailures(context, (response, message) => response.type("text").send(`${message}\n`)),
  );
}

function allowAnyOrigin(request: Request, response: Response, next: NextFunction): void {
  response.set({ "access-control-allow-origin": "*", "x-content-type-options": "nosniff" });
  if (request.method !== "OPTIONS") return next();
  response.set({ "access-control-allow-headers": "authorization, content-type, git-protocol" });
  response.status(204).end();
}
