import { can } from "@skein/forge/access/policy";
import { Router } from "express";
import type { CoreContext } from "../repos/context.ts";
import { repoOfPage } from "../repos/lookup.ts";
import { actorOf } from "../repos/rights.ts";
import { queryText } from "../web/paging.tsx";
import { requestStateOf } from "../web/request-state.tsx";
import { accessSettings } from "./access.tsx";
import { BASE, sectionsOf } from "./frame.tsx";
import { generalSettings } from "./general.tsx";
import { mirrorSettings } from "./mirrors.tsx";

export function repoSettingsRoutes(context: CoreContext): Router {
  return Router()
    .get(BASE, async (request, response) => {
      // Tangled names the section with `?tab=`.
      const actor = actorOf(requestStateOf(response));
      const first = sectionsOf(context).find(({ needs }) => can(actor, needs));
      const section = queryText(request, "tab") || (first?.path ?? "general");
      response.redirect(
        `${(await repoOfPage(context, request.params)).href}/settings/${encodeURIComponent(section)}`,
      );
    })
    .use(generalSettings(context), accessSettings(context), mirrorSettings(context));
}
