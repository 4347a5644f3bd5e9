import type { ServiceTables } from "@skein/atproto/service-context";
import { collaboratorMigrations, type CollaboratorTables } from "@skein/forge/access/collaborators";
import { memberMigrations, type MemberTables } from "@skein/forge/access/members";
import { tangledImportMigrations, type ImportTables } from "@skein/forge/import-tangled/tables";
import { repoDidMigrations, type RepoDidTables } from "@skein/forge/repo-dids/tables";
import type { Migrations } from "@skein/runtime/database/migrate";
import { eventLogMigrations, type EventTables } from "@skein/runtime/events/log";
import { evidenceMigrations, type EvidenceTables } from "./evidence/tables.ts";
import { fileMigrations, type FileTables } from "./files/tables.ts";
import { pullMigrations, type PullTables } from "./intake/pull-table.ts";
import { repoMigrations, type RepoTables } from "./intake/repos.ts";
import { audienceMigrations, type AudienceTables } from "./logs/audience-table.ts";
import { relayMigrations } from "./logs/relay.ts";
import { turnMigrations, type TurnTables } from "./queue/fair-turns.ts";
import { jobMigrations, type JobTables } from "./queue/jobs.ts";
import { secretMigrations, type SecretTables } from "./secrets/tables.ts";

export type SpindleTables = ServiceTables &
  EventTables &
  MemberTables &
  CollaboratorTables &
  RepoDidTables &
  SecretTables &
  ImportTables &
  AudienceTables &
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
