import { join } from "node:path";
import { proxiedSettings } from "@skein/forge/hosting/checks";
import { withCommonMigrations } from "@skein/atproto/service-context";
import type { ServiceDefinition } from "@skein/runtime/operating/service-definition";
import { type AppviewConfig, readAppviewConfig } from "../config.ts";
import { appviewMigrations, type AppviewTables } from "../database.ts";
import { appviewChecks } from "./checks.ts";

/** All that it keeps is in its database. */
export const appviewDefinition: ServiceDefinition<AppviewConfig, AppviewTables> = {
  name: "appview",
  user: "appview",
  migrations: withCommonMigrations(appviewMigrations),
  readConfig: readAppviewConfig,
  firstSettings: async ({ hostname, dir }) => ({
    ...proxiedSettings("APPVIEW_", hostname, 3000),
    APPVIEW_DB_PATH: join(dir, "appview.db"),
  }),
  lastSteps: ({ relayUrl, smtpUrl }) => [
    ...(relayUrl
      ? []
      : ["To show what the network already has, set APPVIEW_RELAY_URL, and restart it."]),
    ...(smtpUrl ? [] : ["To send mail, set APPVIEW_SMTP_URL, and restart it."]),
  ],
  checks: appviewChecks,
  dataPaths: () => [],
  planBackup: async () => async () => undefined,
  restoreFiles: async () => undefined,
};
