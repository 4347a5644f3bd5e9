import { countRows } from "@skein/runtime/database/count";
import type { Feature } from "../feature.ts";
import type { WebhookContext, WebhookState } from "./context.ts";
import { startDeliveries } from "./deliveries.ts";
import { webhookMethods } from "./methods.ts";
import { announcePush, announceRename } from "./repo-events.ts";
import { hookSettings } from "./settings.tsx";
import { type WebhookTables, webhookMigrations } from "./tables.ts";

/** Signed POSTs to other servers when something happens in a repository. */
export const webhooks: Feature<WebhookContext, WebhookTables, WebhookState> = {
  migrations: webhookMigrations,
  repoColumns: [["webhooks", "ownerDid", "repoRkey"]],
  state: ({ peers }) => ({ deliveriesChanged: peers.wakeup("deliveries") }),
  methods: webhookMethods,
  routes: (context) => ({ repo: hookSettings(context) }),
  repoSettings: [{ name: "Hooks", path: "hooks", position: 60, needs: "webhook.manage" }],
  onKnotEvent: announcePush,
  onRepoRenamed: announceRename,
  start: ({ db, metrics }) =>
    metrics.gauge("pending_deliveries", "Webhooks that wait to be sent", () =>
      countRows(db.selectFrom("deliveries").where("dueAt", "is not", null)),
    ),
  lead: startDeliveries,
};
