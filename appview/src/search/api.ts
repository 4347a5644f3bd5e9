import { type XrpcMethod, openMethod } from "@skein/atproto/xrpc/method";
import type { SearchContext } from "./context.ts";
import { searchPeople } from "./people.ts";

export const searchQueries: XrpcMethod<SearchContext>[] = [
  openMethod("dev.skein.appview.searchPeople", async (context: SearchContext, { input }) => ({
    people: await searchPeople(context, input.query),
  })),
];
