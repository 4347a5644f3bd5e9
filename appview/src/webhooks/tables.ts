import { notNull, primaryKey } from "@skein/runtime/database/columns";
import type { Migrations } from "@skein/runtime/database/migrate";

export const TOPICS = ["push", "rename", "issue", "pull_request", "pipeline"] as const;

export type Topic = (typeof TOPICS)[number];

/** An address that is sent a repository's events. */
export interface Webhook {
  id: number;
  ownerDid: string;
  repoRkey: string;
  url: string;
  secret: string;
  /** Joined with commas. */
  topics: string;
  isActive: number;
  createdBy: string;
  createdAt: string;
}

/** One event on its way to one webhook. */
export interface Delivery {
  /** A UUID. */
  id: string;
  hookId: number;
  event: string;
  cause: string;
  repoName: string;
  userAgent: string;
  /** The exact text that is signed and sent. */
  body: string;
  attempts: number;
  /** When to try next. It is null once the event is delivered or given up. */
  dueAt: string | null;
  /** What the last attempt came to. */
  result: string | null;
  createdAt: string;
}

/** One try at sending a delivery, kept for the webhook's history. */
export interface AttemptRow {
  deliveryId: string;
  result: string;
  requestHeaders: string;
  /** The start of the answer, with its headers. */
  response: string;
  createdAt: string;
}

/** The tables of webhooks, their deliveries, and the tries at each. */
export interface WebhookTables {
  attempts: AttemptRow;
  webhooks: Webhook;
  deliveries: Delivery;
}

export const webhookMigrations: Migrations = {
  "webhooks/001": async (db) => {
    await db.schema
      .createTable("webhooks")
      .addColumn("id", "integer", primaryKey)
      .addColumn("ownerDid", "text", notNull)
      .addColumn("repoRkey", "text", notNull)
      .addColumn("url", "text", notNull)
      .addColumn("secret", "text", notNull)
      .addColumn("topics", "text", notNull)
      .addColumn("isActive", "integer", notNull)
      .addColumn("createdBy", "text", notNull)
      .addColumn("createdAt", "text", notNull)
      .execute();
    await db.schema
      .createIndex("webhooksByRepo")
      .on("webhooks")
      .columns(["ownerDid", "repoRkey"])
      .execute();
    await db.schema
      .createTable("deliveries")
      .addColumn("id", "text", primaryKey)
      .addColumn("hookId", "integer", (column) =>
        column.notNull().references("webhooks.id").onDelete("cascade"),
      )
      .addColumn("event", "text", notNull)
      .addColumn("cause", "text", notNull)
      .addUniqueConstraint("deliveriesOnce", ["hookId", "cause"])
      .addColumn("repoName", "text", notNull)
      .addColumn("userAgent", "text", notNull)
      .addColumn("body", "text", notNull)
      .addColumn("attempts", "integer", notNull)
      .addColumn("dueAt", "text")
      .addColumn("result", "text")
      .addColumn("createdAt", "text", notNull)
      .execute();
    await db.schema.createIndex("deliveriesByDue").on("deliveries").column("dueAt").execute();
    await db.schema
      .createTable("attempts")
      .addColumn("deliveryId", "text", (column) =>
        column.notNull().references("deliveries.id").onDelete("cascade"),
      )
      .addColumn("result", "text", notNull)
      .addColumn("requestHeaders", "text", notNull)
      .addColumn("response", "text", notNull)
      .addColumn("createdAt", "text", notNull)
      .execute();
    await db.schema.createIndex("attemptsByDelivery").on("attempts").column("deliveryId").execute();
  },
};
