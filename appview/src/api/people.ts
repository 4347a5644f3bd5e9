import {
  authedMethod,
  openMethod,
  viewerMethod,
  type XrpcMethod,
} from "@skein/atproto/xrpc/method";
import type { AppviewContext } from "../context.ts";
import { recordUri } from "../ingest/record-table.ts";
import { listNotifications } from "../notifications/notify.ts";
import { listFollows, listStrings } from "../people/lists.ts";
import { personOf } from "../people/names.tsx";
import { findProfile } from "../people/profile.ts";
import { searchPeople } from "../search/people.ts";
import { tally } from "../social/marks.ts";
import { followedBy, listActivity } from "../timeline/activity.ts";
import { accountArgument, nextCursor, pagingArgument } from "./arguments.ts";

export const peopleQueries: XrpcMethod<AppviewContext>[] = [
  openMethod("dev.skein.appview.getProfile", async (context: AppviewContext, { input }) => {
    const did = await accountArgument(context, input.account);
    return {
      person: await personOf(context, did),
      profile: await findProfile(context.db, did),
      followers: (await tally(context.db, "follows", did)).count,
    };
  }),
  openMethod("dev.skein.appview.searchPeople", async (context: AppviewContext, { input }) => ({
    people: await searchPeople(context, input.query),
  })),
  openMethod("dev.skein.appview.listFollows", async (context: AppviewContext, { input }) => {
    const paging = pagingArgument(input);
    const people = await listFollows(
      context,
      await accountArgument(context, input.account),
      input.direction,
      paging,
    );
    return { people, cursor: nextCursor(paging, people) };
  }),
  openMethod("dev.skein.appview.listStrings", async (context: AppviewContext, { input }) => {
    const paging = pagingArgument(input);
    const rows = await listStrings(context, await accountArgument(context, input.account), paging);
    return {
      strings: rows.map(({ did, rkey, ...string }) => ({
        uri: recordUri("sh.tangled.string", { did, rkey }),
        ...string,
      })),
      cursor: nextCursor(paging, rows),
    };
  }),
  viewerMethod(
    "dev.skein.appview.listActivity",
    async (context: AppviewContext, { input, caller }) => {
      const paging = pagingArgument(input);
      const dids = input.account
        ? [await accountArgument(context, input.account)]
        : await followedBy(context.db, caller);
      const rows = await listActivity(context, { ...paging, dids });
      return {
        activity: rows.map(({ href, ...row }) => ({
          ...row,
          url: context.config.publicUrl + href,
        })),
        cursor: nextCursor(paging, rows),
      };
    },
  ),
  authedMethod(
    "dev.skein.appview.listNotifications",
    async (context: AppviewContext, { input, caller }) => {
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
];
