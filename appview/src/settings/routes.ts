import { Router } from "express";
import type { AppviewContext } from "../context.ts";
import { emailSettings } from "./emails.tsx";
import { keySettings } from "./keys.tsx";
import { notificationSettings } from "./notifications.tsx";
import { profileSettings } from "./profile.tsx";
import { serverSettings } from "./servers.tsx";
import { tokenSettings } from "./tokens.tsx";

export function settingsRoutes(context: AppviewContext): Router {
  return Router()
    .get("/settings", (_request, response) => response.redirect("/settings/profile"))
    .use(
      profileSettings(context),
      keySettings(context),
      tokenSettings(context),
      emailSettings(context),
      notificationSettings(context),
      serverSettings(context, "knot"),
      serverSettings(context, "spindle"),
    );
}
