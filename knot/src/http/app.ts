import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { clientErrorStatus, createApp } from "@skein/runtime/http/app";
import type { Express, NextFunction, Request, Response } from "express";
import type { KnotContext } from "../context.ts";
import { BadRepoPath, OwnerUnresolved, RepoNotFound } from "../repos/locate.ts";
import { gitRouter } from "./git.ts";
import { knotMethods } from "./methods.ts";

export function createKnotApp(context: KnotContext): Express {
  return createApp()
    .use(allowAnyOrigin)
    .get("/", (_request, response) => {
      response.type("text").send("This is a Skein knot: a git host on AT Protocol.\n");
    })
    .use(xrpcRouter(context, knotMethods))
    .use(gitRouter(context))
    .use((error: Error, _request: Request, response: Response, _next: NextFunction) => {
      const status = statusOf(error);
      if (!status) context.log.error({ err: error }, "request failed");
      if (response.headersSent) return void response.destroy();
      // Git shows a plain-text body to its user.
      response
        .status(status ?? 500)
        .type("text")
        .send(`${status ? error.message : "the knot failed, and its log says why"}\n`);
    });
}

function statusOf(error: unknown): number | undefined {
  if (error instanceof RepoNotFound || error instanceof BadRepoPath) return 404;
  return error instanceof OwnerUnresolved ? 502 : clientErrorStatus(error);
}

function allowAnyOrigin(request: Request, response: Response, next: NextFunction): void {
  response.set({ "access-control-allow-origin": "*", "x-content-type-options": "nosniff" });
  if (request.method !== "OPTIONS") return next();
  response.set({ "access-control-allow-headers": "authorization, content-type, git-protocol" });
  response.status(204).end();
}
