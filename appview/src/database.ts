import {
  collaboratorMigrations,
  type CollaboratorTables,
} from "@skein/atproto/records/collaborators";
import type { Migrations } from "@skein/runtime/database/migrate";
import { authMigrations, type AuthTables } from "./auth/tables.ts";
import { artifactMigrations, type ArtifactTables } from "./code/artifacts/store.ts";
import { pipelineMigrations, type PipelineTables } from "./pipelines/tables.ts";
import { repoMigrations, type RepoTables } from "./repos/store.ts";
import { visibilityMigrations, type VisibilityTables } from "./repos/visibility.ts";
import { webhookMigrations, type WebhookTables } from "./webhooks/tables.ts";

export type AppviewTables = AuthTables &
  VisibilityTables &
  CollaboratorTables &
  ArtifactTables &
  PipelineTables &
  RepoTables &
  WebhookTables;

export const appviewMigrations: Migrations = {
  ...authMigrations,
  ...collaboratorMigrations,
  ...artifactMigrations,
  ...repoMigrations,
  ...visibilityMigrations,
  ...pipelineMigrations,
  ...webhookMigrations,
};
