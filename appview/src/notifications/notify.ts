import type { Kysely, Transaction } from "kysely";
import { isHidden, notHidden } from "../moderation/hidden.ts";
import type { Paging } from "../web/paging.tsx";
import type { NotificationContext, NotificationSchema } from "./context.ts";
import { queueMail } from "./mail.ts";
import { type Kind, KINDS, type Notification } from "./tables.ts";

/** Older things arrive by backfill or replay, and are not news. */
const NEWS_FOR_MS = 86_400_000;
const MAX_MENTIONS = 20;

export type News = Pick<Notification, "cause" | "actor" | "title" | "href" | "createdAt">;

export function isNews(createdAt: string): boolean {
  return Date.now() - Date.parse(createdAt) <= NEWS_FOR_MS;
}

/** Tells each person once, in the ways that they have not muted, and never the one who did it. */
export async function notify(
  context: Pick<NotificationContext, "config" | "outboxChanged">,
  tx: Transaction<NotificationSchema>,
  kind: Kind,
  dids: string[],
  { cause, actor, title, href, createdAt }: News,
): Promise<void> {
  if (!isNews(createdAt) || (await isHidden(tx, actor))) return;
  for (const did of new Set(dids).difference(new Set([actor]))) {
    const muted = (
      await tx
        .selectFrom("mutes")
        .select("channel")
        .where((where) => where.and({ did, kind }))
        .execute()
    ).map(({ channel }) => channel);
    if (muted.length === 2) continue;
    const row: Notification = {
      did,
      cause,
      kind,
      actor,
      title: title.slice(0, 400),
      href,
      createdAt,
      status: muted.includes("site") ? "muted" : "unread",
    };
    const isNew = await tx
      .insertInto("notifications")
      .values(row)
      .onConflict((conflict) => conflict.doNothing())
      .returning("did")
      .executeTakeFirst();
    if (!isNew || muted.includes("mail")) continue;
    const email = await tx
      .selectFrom("emails")
      .select("address")
      .where("did", "=", did)
      .where("codeHash", "is", null)
      .orderBy("createdAt")
      .executeTakeFirst();
    const subject = `${KINDS[kind].phrase} ${row.title}`;
    const { publicUrl } = context.config;
    const text = `${subject}\n\n${publicUrl}${href}\n\nChoose which mail you get: ${publicUrl}/settings/notifications\n`;
    if (email) await queueMail(context, tx, { address: email.address, actor, subject, text });
  }
}

export function notifyMentioned(
  context: Pick<NotificationContext, "config" | "outboxChanged">,
  tx: Transaction<NotificationSchema>,
  mentions: string[] | undefined,
  news: News,
): Promise<void> {
  return notify(context, tx, "mention", mentions?.slice(0, MAX_MENTIONS) ?? [], news);
}

export function listNotifications(
  db: Kysely<NotificationSchema>,
  did: string,
  { limit, offset }: Paging,
): Promise<Notification[]> {
  return db
    .selectFrom("notifications")
    .selectAll()
    .where("did", "=", did)
    .where("status", "!=", "muted")
    .where(notHidden("actor"))
    .orderBy("createdAt", "desc")
    .limit(limit)
    .offset(offset)
    .execute();
}

export async function countUnread(db: Kysely<NotificationSchema>, did: string): Promise<number> {
  const row = await db
    .selectFrom("notifications")
    .select(({ fn }) => fn.countAll().as("count"))
    .where("did", "=", did)
    .where("status", "=", "unread")
    .where(notHidden("actor"))
    .executeTakeFirstOrThrow();
  return Number(row.count);
}
