import type { CoreTables, CoreContext } from "../repos/context.ts";
import type { SettingsTables } from "./tables.ts";

export type SettingsSchema = CoreTables & SettingsTables;

export type SettingsContext = CoreContext<SettingsSchema>;
