import { authedMethod, openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { AppviewContext } from "../context.ts";
import { recordUri } from "../ingest/record-table.ts";
import { type Channel, KINDS } from "../notifications/tables.ts";
import { peopleOf, personOf } from "../people/names.tsx";
import { listMembers, serversOf } from "../settings/known-servers.ts";
import { accountArgument, nextCursor, pagingArgument } from "./arguments.ts";

export const settingsQueries: XrpcMethod<AppviewContext>[] = [
  openMethod("dev.skein.appview.listKeys", async (context: AppviewContext, { input }) => {
    const paging = pagingArgument(input);
    const rows = await context.db
      .selectFrom("publicKeys")
      .selectAll()
      .where("did", "=", await accountArgument(context, input.account))
      .orderBy("createdAt")
      .orderBy("rkey")
      .limit(paging.limit)
      .offset(paging.offset)
      .execute();
    return {
      keys: rows.map(({ did, rkey, ...key }) => ({
        ...key,
        uri: recordUri("sh.tangled.publicKey", { did, rkey }),
      })),
      cursor: nextCursor(paging, rows),
    };
  }),
  authedMethod(
    "dev.skein.appview.listServers",
    async (context: AppviewContext, { input, caller }) => {
      const kind = input.kind === "knot" ? "knot" : "spindle";
      const servers = (await serversOf(context, kind, caller)).map(
        async ({ claimedBy, ...server }) => {
          const members = await listMembers(context, kind, claimedBy, server.host);
          return {
            ...server,
            owner: await personOf(context, claimedBy),
            members: await peopleOf(
              context,
              members.map(({ subject }) => subject),
            ),
          };
        },
      );
      return { servers: await Promise.all(servers) };
    },
  ),
  authedMethod("dev.skein.appview.getSettings", async ({ db }: AppviewContext, { caller }) => {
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
