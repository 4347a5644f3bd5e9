import { backoffMs } from "@skein/runtime/async/backoff";
import type { WebhookContext } from "./context.ts";
import { send } from "./send.ts";
import type { Delivery, Webhook } from "./tables.ts";

const MAX_ATTEMPTS = 3;
const MAX_IN_FLIGHT = 32;

type Addressed = Delivery & Pick<Webhook, "url" | "secret">;

/** Sends what is due. A hook has one request in flight, so a slow receiver delays only itself. */
export function startDeliveries(context: WebhookContext): void {
  const { background, deliveriesChanged } = context;
  const busyHooks = new Set<number>();
  background.loop("sending webhooks", deliveriesChanged, async () => {
    while (busyHooks.size < MAX_IN_FLIGHT && !background.signal.aborted) {
      const next = await nextDelivery(context, [...busyHooks]);
      if (!next) return undefined;
      const waitMs = Date.parse(next.dueAt ?? "") - Date.now();
      if (waitMs > 0) return waitMs;
      await context.peers.confirmLead();
      busyHooks.add(next.hookId);
      background.run(`delivery ${next.id}`, (signal) =>
        attempt(context, next, signal).finally(() => {
          busyHooks.delete(next.hookId);
          deliveriesChanged.notifyHere();
        }),
      );
    }
    return undefined;
  });
}

function nextDelivery(
  { db }: Pick<WebhookContext, "db">,
  busyHooks: number[],
): Promise<Addressed | undefined> {
  return db
    .selectFrom("deliveries")
    .innerJoin("webhooks", "webhooks.id", "deliveries.hookId")
    .selectAll("deliveries")
    .select(["url", "secret"])
    .where("dueAt", "is not", null)
    .where("hookId", "not in", [0, ...busyHooks])
    .orderBy("dueAt")
    .orderBy("deliveries.createdAt")
    .limit(1)
    .executeTakeFirst();
}

async function attempt(
  { db, log, outbound, metrics }: Pick<WebhookContext, "db" | "log" | "metrics" | "outbound">,
  delivery: Addressed,
  signal: AbortSignal,
): Promise<void> {
  const { mayRetry, ...attempted } = await send(outbound, delivery, signal);
  const { result } = attempted;
  if (!result.startsWith("HTTP 2")) metrics.count("failed_deliveries_total", { kind: "webhook" });
  const attempts = delivery.attempts + 1;
  const retries = mayRetry && attempts < MAX_ATTEMPTS;
  const dueAt = retries
    ? new Date(Date.now() + backoffMs(attempts, 1000, 10_000)).toISOString()
    : null;
  await db.transaction().execute(async (tx) => {
    const { numUpdatedRows } = await tx
      .updateTable("deliveries")
      .set({ attempts, dueAt, result })
      .where("id", "=", delivery.id)
      .executeTakeFirstOrThrow();
    // Its hook may have been deleted meanwhile.
    if (numUpdatedRows)
      await tx
        .insertInto("attempts")
        .values({ ...attempted, deliveryId: delivery.id, createdAt: new Date().toISOString() })
        .execute();
  });
  log.info(
    { hook: delivery.hookId, delivery: delivery.id, attempts, result, retries },
    "webhook sent",
  );
}
