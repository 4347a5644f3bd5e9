import { tangledImportMigrations } from "@skein/atproto/import-tangled/tables";
import { repoDidMigrations } from "@skein/atproto/dialect/tables";
import { collaboratorMigrations } from "@skein/atproto/records/collaborators";
import { memberMigrations } from "@skein/atproto/records/members";
import type { Migrations } from "@skein/runtime/database/migrate";
import { eventLogMigrations } from "@skein/runtime/events/log";
import { evidenceMigrations, type EvidenceTables } from "./evidence/tables.ts";
import { fileMigrations, type FileTables } from "./files/tables.ts";
import { pullMigrations, type PullTables } from "./intake/pull-table.ts";
import { repoMigrations, type RepoTables } from "./intake/repos.ts";
import { audienceMigrations, type AudienceTables } from "./logs/audience-table.ts";
import { relayMigrations } from "./logs/relay.ts";
import { turnMigrations, type TurnTables } from "./queue/fair-turns.ts";
import { jobMigrations, type JobTables } from "./queue/jobs.ts";
import { secretMigrations } from "./secrets/tables.ts";

export type SpindleTables = AudienceTables &
  EvidenceTables &
  FileTables &
  JobTables &
  PullTables &
  RepoTables &
  TurnTables;

export const spindleMigrations: Migrations = {
  ...eventLogMigrations,
  ...memberMigrations,
  ...tangledImportMigrations,
  ...repoMigrations,
  ...pullMigrations,
  ...repoDidMigrations,
  ...jobMigrations,
  ...collaboratorMigrations,
  ...audienceMigrations,
  ...secretMigrations,
  ...evidenceMigrations,
  ...fileMigrations,
  ...turnMigrations,
  ...relayMigrations,
};
