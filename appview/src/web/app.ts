import { join } from "node:path";
import { xrpcRouter } from "@skein/atproto/xrpc/router";
import { createServiceApp } from "@skein/runtime/operating/app";
import express, { type Express } from "express";
import { Volleyball } from "lucide-static";
import { authRoutes } from "../auth/routes.tsx";
import { cloneProxy } from "../code/clone-proxy.ts";
import { PageCache } from "../code/page-cache.ts";
import type { AppviewContext } from "../context.ts";
import { homeRoutes } from "../home/routes.tsx";
import { pipelineRoutes } from "../pipelines/routes.tsx";
import { repoDidRedirect } from "../repos/did-redirect.ts";
import { repoRoutes } from "../repos/routes.tsx";
import { issueRoutes } from "../issues/routes.tsx";
import { forkRoutes, newRepoRoutes } from "../new-repo/routes.tsx";
import { notificationRoutes } from "../notifications/routes.tsx";
import { peopleRoutes } from "../people/routes.tsx";
import { pullRoutes } from "../pulls/routes.tsx";
import { repoSettingsRoutes } from "../repo-settings/routes.ts";
import { enterRepo } from "../repos/visit.ts";
import { searchRoutes } from "../search/routes.tsx";
import { settingsRoutes } from "../settings/routes.ts";
import { markRoutes } from "../social/marks.ts";
import { stringRoutes } from "../strings/routes.tsx";
import { appviewMethods } from "../api/methods.ts";
import { accountFeedRoutes, repoSyndicationRoutes } from "../syndication/routes.tsx";
import { showErrors } from "./error-page.tsx";
import { PageError } from "./page-error.ts";
import { securityHeaders } from "./security.ts";
import { beginVisit } from "./visit.tsx";

export function createAppviewApp(context: AppviewContext): Express {
  const pageCache = new PageCache(context);
  return createServiceApp(context)
    .use(securityHeaders)
    .get(["/static/icon.svg", "/favicon.ico"], (_request, response) => {
      response.type("svg").send(Volleyball.trim().replace("currentColor", "#6d63f0"));
    })
    .use("/static", express.static(join(import.meta.dirname, "assets"), { index: false }))
    .use(xrpcRouter(context, appviewMethods))
    .use(cloneProxy(context), pageCache.shortcut)
    .use(beginVisit(context), authRoutes(context))
    .use(
      homeRoutes(context),
      searchRoutes(context),
      settingsRoutes(context),
      notificationRoutes(context),
    )
    .use(
      markRoutes(context),
      stringRoutes(context),
      newRepoRoutes(context),
      repoDidRedirect(context),
      peopleRoutes(context),
      accountFeedRoutes(context),
    )
    .use("/:owner/:repo", enterRepo(context))
    .use(
      issueRoutes(context),
      pullRoutes(context),
      forkRoutes(context),
      repoSettingsRoutes(context),
      repoSyndicationRoutes(context),
    )
    .use(repoRoutes(context, pageCache), pipelineRoutes(context))
    .use(() => {
      throw new PageError(404, "Page not found", "There is nothing at this address.");
    })
    .use(showErrors(context));
}
