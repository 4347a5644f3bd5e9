import { Router } from "express";
import type { Feature } from "../feature.ts";
import { notificationQueries } from "./api.ts";
import type { NotificationContext, NotificationState } from "./context.ts";
import { emailSettings } from "./email-settings.tsx";
import { startMail } from "./mail.ts";
import { announceMirrorFailure } from "./mirrors.ts";
import { countUnread } from "./notify.ts";
import { notificationRoutes } from "./routes.tsx";
import { notificationSettings } from "./settings.tsx";
import { type NotificationTables, notificationMigrations } from "./tables.ts";

/** Telling people what concerns them, on the site and by mail. */
export const notifications: Feature<NotificationContext, NotificationTables, NotificationState> = {
  migrations: notificationMigrations,
  state: ({ db, peers }) => ({
    outboxChanged: peers.wakeup("outbox"),
    countUnread: (did) => countUnread(db, did),
  }),
  methods: notificationQueries,
  routes: (context) => ({
    site: Router().use(
      notificationRoutes(context),
      emailSettings(context),
      notificationSettings(context),
    ),
  }),
  accountSettings: [
    { name: "Emails", path: "emails", position: 40 },
    { name: "Notifications", path: "notifications", position: 50 },
  ],
  onKnotEvent: announceMirrorFailure,
  lead: startMail,
};
