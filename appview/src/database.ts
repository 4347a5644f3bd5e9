import { collaboratorMigrations } from "@skein/forge/access/collaborators";
import { repoDidMigrations } from "@skein/forge/repo-dids/tables";
import type { Migrations } from "@skein/runtime/database/migrate";
import { type TablesOf, migrationsOf } from "@skein/runtime/features";
import { authMigrations } from "./auth/tables.ts";
import { FEATURES } from "./features.ts";
import { hiddenMigrations } from "./moderation/hidden.ts";
import type { CoreTables } from "./repos/context.ts";
import { formerNameMigrations } from "./repos/former-names.ts";
import { repoMigrations } from "./repos/store.ts";
import { visibilityMigrations } from "./repos/visibility.ts";
import { socialMigrations } from "./social/tables.ts";

export type AppviewTables = CoreTables & TablesOf<typeof FEATURES>;

export const appviewMigrations: Migrations = {
  ...authMigrations,
  ...hiddenMigrations,
  ...socialMigrations,
  ...collaboratorMigrations,
  ...repoMigrations,
  ...formerNameMigrations,
  ...repoDidMigrations,
  ...visibilityMigrations,
  ...migrationsOf(FEATURES),
};
