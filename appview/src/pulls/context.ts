import type { CiState } from "../ci/context.ts";
import type { CodeSchema } from "../code/context.ts";
import type { IssueSchema } from "../issues/context.ts";
import type { NotificationState } from "../notifications/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { WebhookState, IssueCounter } from "../webhooks/context.ts";
import type { PullTables } from "./tables.ts";

export type PullSchema = CodeSchema & IssueSchema & PullTables;

export type PullContext = CoreContext<PullSchema> &
  NotificationState &
  WebhookState &
  IssueCounter &
  CiState;
