import type { Wakeup } from "@skein/runtime/async/wakeup";
import type { Kysely } from "kysely";
import type { CoreTables, CoreContext } from "../repos/context.ts";
import type { Repo } from "../repos/store.ts";
import type { WebhookTables } from "./tables.ts";

export type WebhookSchema = CoreTables & WebhookTables;

/** What webhooks add to the context. */
export interface WebhookState {
  deliveriesChanged: Wakeup;
}

/** Every payload has this count. The issues feature supplies it, since it calls webhooks itself. */
export interface IssueCounter {
  countOpenIssues(db: Kysely<CoreTables>, repo: Repo): Promise<number>;
}

export type WebhookContext = CoreContext<WebhookSchema> & WebhookState & IssueCounter;
