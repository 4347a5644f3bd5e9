import { Router } from "express";
import type { SettingsContext } from "./context.ts";
import { keySettings } from "./keys.tsx";
import { profileSettings } from "./profile.tsx";
import { serverSettings } from "./servers.tsx";
import { tokenSettings } from "./tokens.tsx";

export function settingsRoutes(context: SettingsContext): Router {
  return Router()
    .get("/settings", (_request, response) => response.redirect("/settings/profile"))
    .use(
      profileSettings(context),
      keySettings(context),
      tokenSettings(context),
      serverSettings(context, "knot"),
      serverSettings(context, "spindle"),
    );
}
