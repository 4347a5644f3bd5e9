import { type XrpcMethod, openMethod } from "@skein/atproto/xrpc/method";
import { sourceUri } from "../records/table.ts";
import { pagingArgument, accountArgument, nextCursor } from "../repos/arguments.ts";
import type { CoreContext } from "../repos/context.ts";
import { listStrings } from "./queries.ts";

export const stringQueries: XrpcMethod<CoreContext>[] = [
  openMethod("dev.skein.appview.listStrings", async (context: CoreContext, { input }) => {
    const paging = pagingArgument(input);
    const rows = await listStrings(context, await accountArgument(context, input.account), paging);
    return {
      strings: rows.map(({ did, rkey, ...string }) => ({
        uri: sourceUri("sh.tangled.string", { did, rkey }),
        ...string,
      })),
      cursor: nextCursor(paging, rows),
    };
  }),
];
