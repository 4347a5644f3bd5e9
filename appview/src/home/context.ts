import type { CiSchema, CiState } from "../ci/context.ts";
import type { IssueSchema } from "../issues/context.ts";
import type { NotificationState } from "../notifications/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { WebhookState, IssueCounter } from "../webhooks/context.ts";

export type HomeSchema = CiSchema & IssueSchema;

export type HomeContext = CoreContext<HomeSchema> &
  NotificationState &
  WebhookState &
  IssueCounter &
  CiState;
