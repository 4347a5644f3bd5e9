import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { NotificationSchema, NotificationState } from "../notifications/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { SettingsTables } from "../settings/tables.ts";
import type { NumberTables } from "../threads/tables.ts";
import type { WebhookSchema, WebhookState, IssueCounter } from "../webhooks/context.ts";
import type { PipelineTables } from "./tables.ts";

export type CiSchema = NotificationSchema &
  WebhookSchema &
  PipelineTables &
  NumberTables &
  SettingsTables;

/** This is what CI adds to the context. */
export interface CiState {
  pipelinesChanged: Wakeup;
}

export type CiContext = CoreContext<CiSchema> &
  NotificationState &
  WebhookState &
  IssueCounter &
  CiState;
