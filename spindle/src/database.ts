import type { Migrations } from "@skein/runtime/database/migrate";
import { migrationsOf, type TablesOf } from "@skein/runtime/features";
import { coreMigrations, type CoreTables } from "./core/tables.ts";
import { FEATURES } from "./features.ts";

export type SpindleTables = CoreTables & TablesOf<typeof FEATURES>;

export const spindleMigrations: Migrations = migrationsOf([
  { migrations: coreMigrations },
  ...FEATURES,
]);
