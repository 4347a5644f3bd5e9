import { Router } from "express";
import type { AppviewContext } from "../context.ts";
import { repoOfPage } from "../repos/lookup.ts";
import { hookSettings } from "../webhooks/settings.tsx";
import { queryText } from "../web/paging.tsx";
import { visitOf } from "../web/visit.tsx";
import { accessSettings } from "./access.tsx";
import { BASE } from "./frame.tsx";
import { generalSettings } from "./general.tsx";
import { labelSettings } from "./labels.tsx";
import { mirrorSettings } from "./mirrors.tsx";
import { pipelineSettings } from "./pipelines.tsx";

export function repoSettingsRoutes(context: AppviewContext): Router {
  return Router()
    .get(BASE, async (request, response) => {
      // Tangled names the section with `?tab=`.
      const section =
        queryText(request, "tab") ||
        (visitOf(response).repo?.role === "collaborator" ? "pipelines" : "general");
      response.redirect(
        `${(await repoOfPage(context, request.params)).href}/settings/${encodeURIComponent(section)}`,
      );
    })
    .use(
      [
        generalSettings,
        accessSettings,
        labelSettings,
        pipelineSettings,
        mirrorSettings,
        hookSettings,
      ].map((routes) => routes(context)),
    );
}
