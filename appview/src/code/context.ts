import type { CiSchema, CiState } from "../ci/context.ts";
import type { NotificationState } from "../notifications/context.ts";
import type { CoreContext } from "../repos/context.ts";
import type { WebhookState, IssueCounter } from "../webhooks/context.ts";
import type { ArtifactTables } from "./artifacts/store.ts";

export type CodeSchema = CiSchema & ArtifactTables;

export type CodeContext = CoreContext<CodeSchema> &
  NotificationState &
  WebhookState &
  IssueCounter &
  CiState;
