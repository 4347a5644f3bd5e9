import type { Migrations } from "@skein/runtime/database/migrate";
import { type TablesOf, migrationsOf } from "@skein/runtime/features";
import { type CoreTables, coreMigrations } from "./core/tables.ts";
import { FEATURES } from "./features.ts";

export type KnotTables = CoreTables & TablesOf<typeof FEATURES>;

export const knotMigrations: Migrations = migrationsOf([
  { migrations: coreMigrations },
  ...FEATURES,
]);
