import type { RecordTables } from "@skein/atproto/records/store";
import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { narrow } from "@skein/runtime/database/open";
import type { AppviewContext } from "../context.ts";

export const revisionQuery: XrpcMethod<AppviewContext> = openMethod(
  "dev.skein.appview.getRevision",
  async ({ db }: AppviewContext, { input: { did, collection, rkey } }) =>
    (await narrow<RecordTables>(db)
      .selectFrom("recordVersions")
      .select("rev")
      .where((where) => where.and({ did, collection, rkey }))
      .executeTakeFirst()) ?? {},
);
