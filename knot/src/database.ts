import { tangledImportMigrations } from "@skein/atproto/import-tangled/tables";
import {
  collaboratorMigrations,
  type CollaboratorTables,
} from "@skein/atproto/records/collaborators";
import { memberMigrations } from "@skein/atproto/records/members";
import type { Migrations } from "@skein/runtime/database/migrate";
import { eventLogMigrations } from "@skein/runtime/events/log";
import { keyMigrations, type KeyTables } from "./access/keys.ts";
import { didMigrations, type DidTables } from "./dids/tables.ts";
import { pipelineMigrations } from "./pipelines/tables.ts";
import { pullMigrations, type PullTables } from "./pulls/tables.ts";
import { intentMigrations, type IntentTables } from "./push/intents.ts";
import { repoRecordMigrations, type RepoRecordTables } from "./repos/records.ts";
import { repoMigrations, type RepoTables } from "./repos/store.ts";
import { importMigrations, type ImportTables } from "./forks/import-store.ts";
import { lfsLockMigrations, type LfsLockTables } from "./lfs/lock-store.ts";
import { lfsObjectMigrations, type LfsObjectTables } from "./lfs/objects.ts";
import { mirrorMigrations, type MirrorTables } from "./mirrors/store.ts";
import { tokenMigrations, type TokenTables } from "./tokens/store.ts";
import { upkeepMigrations, type UpkeepTables } from "./upkeep/queue.ts";

export type KnotTables = CollaboratorTables &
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
