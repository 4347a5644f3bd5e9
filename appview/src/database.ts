import type { ServiceTables } from "@skein/atproto/service-context";
import { collaboratorMigrations, type CollaboratorTables } from "@skein/forge/access/collaborators";
import { repoDidMigrations, type RepoDidTables } from "@skein/forge/repo-dids/tables";
import type { Migrations } from "@skein/runtime/database/migrate";
import { authMigrations, type AuthTables } from "./auth/tables.ts";
import { artifactMigrations, type ArtifactTables } from "./code/artifacts/store.ts";
import { issueMigrations, type IssueTables } from "./issues/tables.ts";
import { labelMigrations, type LabelTables } from "./labels/store.ts";
import { hiddenMigrations, type HiddenTables } from "./moderation/hidden.ts";
import { notificationMigrations, type NotificationTables } from "./notifications/tables.ts";
import { pipelineMigrations, type PipelineTables } from "./pipelines/tables.ts";
import { pullMigrations, type PullTables } from "./pulls/tables.ts";
import { formerNameMigrations, type FormerNameTables } from "./repos/former-names.ts";
import { repoMigrations, type RepoTables } from "./repos/store.ts";
import { visibilityMigrations, type VisibilityTables } from "./repos/visibility.ts";
import { handleMigrations, type HandleTables } from "./search/handles.ts";
import { settingsMigrations, type SettingsTables } from "./settings/tables.ts";
import { socialMigrations, type SocialTables } from "./social/tables.ts";
import { webhookMigrations, type WebhookTables } from "./webhooks/tables.ts";

export type AppviewTables = ServiceTables &
  RepoDidTables &
  AuthTables &
  IssueTables &
  LabelTables &
  HiddenTables &
  NotificationTables &
  HandleTables &
  SettingsTables &
  SocialTables &
  VisibilityTables &
  CollaboratorTables &
  ArtifactTables &
  PipelineTables &
  PullTables &
  RepoTables &
  FormerNameTables &
  WebhookTables;

export const appviewMigrations: Migrations = {
  ...authMigrations,
  ...collaboratorMigrations,
  ...artifactMigrations,
  ...repoMigrations,
  ...formerNameMigrations,
  ...repoDidMigrations,
  ...visibilityMigrations,
  ...pipelineMigrations,
  ...webhookMigrations,
  ...issueMigrations,
  ...pullMigrations,
  ...labelMigrations,
  ...hiddenMigrations,
  ...notificationMigrations,
  ...handleMigrations,
  ...settingsMigrations,
  ...socialMigrations,
};
