import { collaboratorMigrations } from "@skein/forge/access/collaborators";
import { memberMigrations } from "@skein/forge/access/members";
import {
  type ImportTables as TangledImportTables,
  tangledImportMigrations,
} from "@skein/forge/import-tangled/tables";
import type { Migrations } from "@skein/runtime/database/migrate";
import { eventLogMigrations } from "@skein/runtime/events/log";
import { type KeyTables, keyMigrations } from "../access/keys.ts";
import { type IntentTables, intentMigrations } from "../push/intents.ts";
import { didMigrations } from "../repos/aliases.ts";
import type { OwnershipTables } from "../repos/context.ts";
import { inactiveMigrations } from "../repos/inactive-accounts.ts";
import { repoRecordMigrations } from "../repos/records.ts";
import { repoMigrations } from "../repos/store.ts";

/** The tables that every feature may use. */
export type CoreTables = OwnershipTables & IntentTables & KeyTables & TangledImportTables;

export const coreMigrations: Migrations = {
  ...eventLogMigrations,
  ...memberMigrations,
  ...tangledImportMigrations,
  ...collaboratorMigrations,
  ...keyMigrations,
  ...repoMigrations,
  ...repoRecordMigrations,
  ...didMigrations,
  ...intentMigrations,
  ...inactiveMigrations,
};
