import { join } from "node:path";
import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { createApp } from "@skein/runtime/http/app";
import express, { type Express } from "express";
import { Volleyball } from "lucide-static";
import { authRoutes } from "../auth/routes.tsx";
import { cloneProxy } from "../code/clone-proxy.ts";
import type { AppviewContext } from "../context.ts";
import { homeRoutes } from "../home/routes.tsx";
import { pipelineRoutes } from "../pipelines/routes.tsx";
import { repoRoutes } from "../repos/routes.tsx";
import { createWebhookMethod } from "../webhooks/create.ts";
import { showErrors } from "./error-page.tsx";
import { PageError } from "./page-error.ts";
import { securityHeaders } from "./security.ts";
import { beginVisit } from "./visit.tsx";

export function createAppviewApp(context: AppviewContext): Express {
  return createApp()
    .use(securityHeaders)
    .get(["/static/icon.svg", "/favicon.ico"], (_request, response) => {
      response.type("svg").send(Volleyball.trim().replace("currentColor", "#6d63f0"));
    })
    .use("/static", express.static(join(import.meta.dirname, "assets"), { index: false }))
    .use(xrpcRouter(context, [createWebhookMethod]))
    .use(cloneProxy(context))
    .use(beginVisit(context), authRoutes(context))
    .use(homeRoutes(context), repoRoutes(context), pipelineRoutes(context))
    .use(() => {
      throw new PageError(404, "Page not found", "There is nothing at this address.");
    })
    .use(showErrors(context));
}
