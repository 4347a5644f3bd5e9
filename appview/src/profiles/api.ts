import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { HomeContext } from "../home/context.ts";
import { personOf } from "../people/names.tsx";
import { findProfile } from "../people/profile.ts";
import { accountArgument, nextCursor, pagingArgument } from "../repos/arguments.ts";
import { tally } from "../social/tally.ts";
import { listFollows } from "./lists.ts";

export const peopleQueries: XrpcMethod<HomeContext>[] = [
  openMethod("dev.skein.appview.getProfile", async (context: HomeContext, { input }) => {
    const did = await accountArgument(context, input.account);
    return {
      person: await personOf(context, did),
      profile: await findProfile(context.db, did),
      followers: (await tally(context.db, "follows", did)).count,
    };
  }),
  openMethod("dev.skein.appview.listFollows", async (context: HomeContext, { input }) => {
    const paging = pagingArgument(input);
    const people = await listFollows(
      context,
      await accountArgument(context, input.account),
      input.direction,
      paging,
    );
    return { people, cursor: nextCursor(paging, people) };
  }),
];
