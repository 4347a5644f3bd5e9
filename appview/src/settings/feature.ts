import type { Feature } from "../feature.ts";
import { settingsQueries } from "./api.ts";
import type { SettingsContext } from "./context.ts";
import { settingsRoutes } from "./routes.ts";
import { type SettingsTables, settingsMigrations, settingsIndexers } from "./tables.ts";

/** An account's own settings: its profile, keys, tokens and servers. */
export const settings: Feature<SettingsContext, SettingsTables> = {
  migrations: settingsMigrations,
  indexers: settingsIndexers,
  methods: settingsQueries,
  routes: (context) => ({ site: settingsRoutes(context) }),
  accountSettings: [
    { name: "Profile", path: "profile", position: 10 },
    { name: "SSH keys", path: "keys", position: 20 },
    { name: "Tokens", path: "tokens", position: 30 },
    { name: "Knots", path: "knots", position: 60 },
    { name: "Spindles", path: "spindles", position: 70 },
  ],
};
