import { type XrpcMethod, viewerMethod } from "@skein/atproto/xrpc/method";
import { pagingArgument, accountArgument, nextCursor } from "../repos/arguments.ts";
import { followedBy, listActivity } from "./activity.ts";
import type { TimelineContext } from "./context.ts";

export const timelineQueries: XrpcMethod<TimelineContext>[] = [
  viewerMethod(
    "dev.skein.appview.listActivity",
    async (context: TimelineContext, { input, caller }) => {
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
];
