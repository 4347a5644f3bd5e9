import type { NotificationSchema, NotificationState } from "../notifications/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { ThreadSchema } from "../threads/context.ts";
import type { WebhookSchema, WebhookState, IssueCounter } from "../webhooks/context.ts";
import type { IssueTables } from "./tables.ts";

export type IssueSchema = ThreadSchema & NotificationSchema & WebhookSchema & IssueTables;

export type IssueContext = CoreContext<IssueSchema> &
  NotificationState &
  WebhookState &
  IssueCounter;
