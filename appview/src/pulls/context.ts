import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { CiState } from "../ci/context.ts";
import type { CodeSchema } from "../code/context.ts";
import type { IssueSchema } from "../issues/context.ts";
import type { NotificationState } from "../notifications/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { WebhookState, IssueCounter } from "../webhooks/context.ts";
import type { ReviewTables } from "./review-tables.ts";
import type { ReviewerTables } from "./reviewers/tables.ts";
import type { PullTables } from "./tables.ts";

export type PullSchema = CodeSchema & IssueSchema & PullTables & ReviewTables & ReviewerTables;

/** What pull requests add to the context. */
export interface PullsState {
  pullsChanged: Wakeup;
  ownerLookupsChanged: Wakeup;
}

/** What it takes to index a pull's news, and to tell people and webhooks of it. */
export type AnnounceContext = Pick<
  PullContext,
  | "config"
  | "countOpenIssues"
  | "deliveriesChanged"
  | "outboxChanged"
  | "pullsChanged"
  | "ownerLookupsChanged"
>;

export type PullContext = CoreContext<PullSchema> &
  NotificationState &
  WebhookState &
  IssueCounter &
  CiState &
  PullsState;
