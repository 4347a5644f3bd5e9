import { XrpcError } from "@skein/atproto/xrpc/error";
import type { Paging } from "../web/paging.tsx";
import type { WebhookContext } from "./context.ts";
import type { AttemptRow, Delivery, Webhook } from "./tables.ts";

/** Lists the newest first. */
export async function listDeliveries(
  { db }: Pick<WebhookContext, "db">,
  hook: Webhook,
  { limit, offset }: Paging,
): Promise<{ delivery: Delivery; attempts: AttemptRow[] }[]> {
  const deliveries = await db
    .selectFrom("deliveries")
    .selectAll()
    .where("hookId", "=", hook.id)
    .orderBy("createdAt", "desc")
    .orderBy("id")
    .limit(limit)
    .offset(offset)
    .execute();
  const attempts = await db
    .selectFrom("attempts")
    .selectAll()
    .where("deliveryId", "in", ["", ...deliveries.map(({ id }) => id)])
    .orderBy("createdAt")
    .execute();
  return deliveries.map((delivery) => ({
    delivery,
    attempts: attempts.filter(({ deliveryId }) => deliveryId === delivery.id),
  }));
}

export async function redeliver(
  { db, deliveriesChanged }: Pick<WebhookContext, "db" | "deliveriesChanged">,
  hook: Webhook,
  id: string,
): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable("deliveries")
    .set({ attempts: 0, dueAt: new Date().toISOString() })
    .where((where) => where.and({ id, hookId: hook.id }))
    .executeTakeFirstOrThrow();
  if (!numUpdatedRows)
    throw new XrpcError(404, "DeliveryNotFound", `hook ${hook.id} has no such delivery`);
  deliveriesChanged.notify();
}
