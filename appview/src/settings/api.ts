import { authedMethod, openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { peopleOf, personOf } from "../people/names.tsx";
import { sourceUri } from "../records/table.ts";
import { accountArgument, nextCursor, pagingArgument } from "../repos/arguments.ts";
import type { SettingsContext } from "./context.ts";
import { listMembers, serversOf } from "./known-servers.ts";

export const settingsQueries: XrpcMethod<SettingsContext>[] = [
  openMethod("dev.skein.appview.listKeys", async (context: SettingsContext, { input }) => {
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
        uri: sourceUri("sh.tangled.publicKey", { did, rkey }),
      })),
      cursor: nextCursor(paging, rows),
    };
  }),
  authedMethod(
    "dev.skein.appview.listServers",
    async (context: SettingsContext, { input, caller }) => {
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
];
