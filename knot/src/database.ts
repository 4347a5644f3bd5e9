import type { ServiceTables } from "@skein/atproto/service-context";
import { collaboratorMigrations, type CollaboratorTables } from "@skein/forge/access/collaborators";
import { memberMigrations, type MemberTables } from "@skein/forge/access/members";
import {
  type ImportTables as TangledImportTables,
  tangledImportMigrations,
} from "@skein/forge/import-tangled/tables";
import type { Migrations } from "@skein/runtime/database/migrate";
import { eventLogMigrations, type EventTables } from "@skein/runtime/events/log";
import { keyMigrations, type KeyTables } from "./access/keys.ts";
import { didMigrations, type DidTables } from "./dids/tables.ts";
import { importMigrations, type ImportTables } from "./forks/import-store.ts";
import { lfsLockMigrations, type LfsLockTables } from "./lfs/lock-store.ts";
import { lfsObjectMigrations, type LfsObjectTables } from "./lfs/objects.ts";
import { mirrorMigrations, type MirrorTables } from "./mirrors/store.ts";
import { pipelineMigrations, type PipelineTables } from "./pipelines/tables.ts";
import { pullMigrations, type PullTables } from "./pulls/tables.ts";
import { intentMigrations, type IntentTables } from "./push/intents.ts";
import { repoRecordMigrations, type RepoRecordTables } from "./repos/records.ts";
import { repoMigrations, type RepoTables } from "./repos/store.ts";
import { tokenMigrations, type TokenTables } from "./tokens/store.ts";
import { upkeepMigrations, type UpkeepTables } from "./upkeep/queue.ts";

export type KnotTables = ServiceTables &
  EventTables &
  MemberTables &
  PipelineTables &
  TangledImportTables &
  CollaboratorTables &
  DidTables &
  IntentTables &
  KeyTables &
  RepoRecordTables &
  RepoTables &
  ImportTables &
  LfsLockTables &
  LfsObjectTables &
  MirrorTables &
  PullTables &
  TokenTables &
  UpkeepTables;

export const knotMigrations: Migrations = {
  ...eventLogMigrations,
  ...memberMigrations,
  ...tangledImportMigrations,
  ...collaboratorMigrations,
  ...keyMigrations,
  ...repoMigrations,
  ...repoRecordMigrations,
  ...didMigrations,
  ...intentMigrations,
  ...pipelineMigrations,
  ...importMigrations,
  ...lfsLockMigrations,
  ...lfsObjectMigrations,
  ...mirrorMigrations,
  ...pullMigrations,
  ...tokenMigrations,
  ...upkeepMigrations,
};
