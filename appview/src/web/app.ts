import { join } from "node:path";
import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { createApp } from "@skein/runtime/http/app";
import express, { type Express } from "express";
import { Volleyball } from "lucide-static";
import type { AppviewContext } from "../context.ts";
import { homeRoutes } from "../home/routes.tsx";
import { pipelineRoutes } from "../pipelines/routes.tsx";
import { repoRoutes } from "../repos/routes.tsx";
import { createWebhookMethod } from "../webhooks/create.ts";
import { showErrors } from "./error-page.tsx";
import { PageError } from "./page-error.ts";

const SECURITY_HEADERS = {
  "content-security-policy":
    "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
};

export function createAppviewApp(context: AppviewContext): Express {
  return createApp()
    .use((_request, response, next) => {
      response.set(SECURITY_HEADERS);
      next();
    })
    .get(["/static/icon.svg", "/favicon.ico"], (_request, response) => {
      response.type("svg").send(Volleyball.trim().replace("currentColor", "#6d63f0"));
    })
    .use("/static", express.static(join(import.meta.dirname, "assets"), { index: false }))
    .use(xrpcRouter(context, [createWebhookMethod]))
    .use(homeRoutes(context), repoRoutes(context), pipelineRoutes(context))
    .use(() => {
      throw new PageError(404, "Page not found", "There is nothing at this address.");
    })
    .use(showErrors(context.log));
}
