import type { QueueTables } from "../queue/context.ts";
import { collaboratorMigrations } from "@skein/forge/access/collaborators";
import { memberMigrations } from "@skein/forge/access/members";
import { type ImportTables, tangledImportMigrations } from "@skein/forge/import-tangled/tables";
import { repoDidMigrations } from "@skein/forge/repo-dids/tables";
import type { Migrations } from "@skein/runtime/database/migrate";
import { eventLogMigrations } from "@skein/runtime/events/log";
import { privateRepoMigrations, type PrivateRepoTables } from "../access/private-repos.ts";
import { fairnessMigrations } from "../queue/fairness.ts";
import { jobMigrations } from "../queue/jobs.ts";
import { attachedRepoMigrations } from "../repos/attached.ts";

export type CoreTables = QueueTables & ImportTables & PrivateRepoTables;

export const coreMigrations: Migrations = {
  ...eventLogMigrations,
  ...memberMigrations,
  ...tangledImportMigrations,
  ...attachedRepoMigrations,
  ...repoDidMigrations,
  ...jobMigrations,
  ...collaboratorMigrations,
  ...fairnessMigrations,
  ...privateRepoMigrations,
};
