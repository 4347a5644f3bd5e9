import { type XrpcMethod, authedMethod } from "@skein/atproto/xrpc/method";
import { personOf } from "../people/names.tsx";
import { pagingArgument, nextCursor } from "../repos/arguments.ts";
import type { NotificationContext } from "./context.ts";
import { listNotifications } from "./notify.ts";
import { type Channel, KINDS } from "./tables.ts";

export const notificationQueries: XrpcMethod<NotificationContext>[] = [
  authedMethod(
    "dev.skein.appview.listNotifications",
    async (context: NotificationContext, { input, caller }) => {
      const paging = pagingArgument(input);
      const rows = await listNotifications(context.db, caller, paging);
      const notifications = await Promise.all(
        rows.map(async ({ kind, actor, title, href, status, createdAt }) => ({
          kind,
          title,
          createdAt,
          isRead: status === "read",
          url: context.config.publicUrl + href,
          actor: actor ? await personOf(context, actor) : undefined,
        })),
      );
      return { notifications, cursor: nextCursor(paging, rows) };
    },
  ),
  authedMethod("dev.skein.appview.getSettings", async ({ db }: NotificationContext, { caller }) => {
    const emails = await db
      .selectFrom("emails")
      .selectAll()
      .where("did", "=", caller)
      .orderBy("createdAt")
      .execute();
    const mutes = await db.selectFrom("mutes").selectAll().where("did", "=", caller).execute();
    const reaches = (kind: string, channel: Channel): boolean =>
      !mutes.some((mute) => mute.kind === kind && mute.channel === channel);
    return {
      emails: emails.map(({ address, codeHash }) => ({ address, isVerified: codeHash === null })),
      notifications: Object.keys(KINDS).map((kind) => ({
        kind,
        site: reaches(kind, "site"),
        email: reaches(kind, "mail"),
      })),
    };
  }),
];
