import {
  collaboratorMigrations,
  type CollaboratorTables,
} from "@skein/atproto/records/collaborators";
import type { Migrations } from "@skein/runtime/database/migrate";
import { pipelineMigrations, type PipelineTables } from "./pipelines/tables.ts";
import { repoMigrations, type RepoTables } from "./repos/store.ts";
import { webhookMigrations, type WebhookTables } from "./webhooks/tables.ts";

export type AppviewTables = CollaboratorTables & PipelineTables & RepoTables & WebhookTables;

export const appviewMigrations: Migrations = {
  ...collaboratorMigrations,
  ...repoMigrations,
  ...pipelineMigrations,
  ...webhookMigrations,
};
