import { join } from "node:path";
import type { XrpcMethod } from "@skein/atproto/xrpc/method";
import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { createServiceApp } from "@skein/runtime/operating/app";
import type { RequestHandler } from "express";
import { Volleyball } from "lucide-static";
import { identifyViewer } from "./auth/identify.ts";
import { authRoutes } from "./auth/routes.tsx";
import { type AppviewContext, features } from "./context.ts";
import type { Routes } from "./feature.ts";
import { revisionQuery } from "./records/revisions.ts";
import { repoDidRedirect } from "./repos/did-redirect.ts";
import { enterRepo } from "./repos/enter.ts";
import { listSettings } from "./settings/frame.tsx";
import { socialRoutes } from "./social/routes.ts";
import { showErrors } from "./web/error-page.tsx";
import { PageError } from "./web/page-error.ts";
import { securityHeaders } from "./web/security.ts";
import express, { type Express } from "express";

export function createAppviewApp(context: AppviewContext): Express {
  const routes = features.map((feature) => feature.routes?.(context) ?? {});
  const stage = (name: keyof Routes): RequestHandler[] =>
    routes.flatMap((each) => each[name] ?? []);
  const methods: XrpcMethod<AppviewContext>[] = [
    revisionQuery,
    ...features.flatMap((feature) => feature.methods ?? []),
  ];
  return createServiceApp(context)
    .use(securityHeaders)
    .get(["/static/icon.svg", "/favicon.ico"], (_request, response) => {
      response.type("svg").send(Volleyball.trim().replace("currentColor", "#6d63f0"));
    })
    .use("/static", express.static(join(import.meta.dirname, "assets"), { index: false }))
    .use(xrpcRouter(context, methods))
    .use(stage("bare"))
    .use(identifyViewer(context), authRoutes(context), socialRoutes(context))
    .use("/settings", listSettings(context))
    .use(stage("site"))
    .use(repoDidRedirect(context), stage("account"))
    .use("/:owner/:repo", enterRepo(context))
    .use(stage("repo"))
    .use(() => {
      throw new PageError(404, "Page not found", "There is nothing at this address.");
    })
    .use(showErrors(context));
}
