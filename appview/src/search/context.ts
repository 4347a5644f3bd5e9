import type { CiState } from "../ci/context.ts";
import type { HomeSchema } from "../home/context.ts";
import type { NotificationState } from "../notifications/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { WebhookState, IssueCounter } from "../webhooks/context.ts";
import type { HandleTables } from "./handles.ts";

export type SearchSchema = HomeSchema & HandleTables;

export type SearchContext = CoreContext<SearchSchema> &
  NotificationState &
  WebhookState &
  IssueCounter &
  CiState;
