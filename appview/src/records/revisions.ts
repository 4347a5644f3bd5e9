import type { RecordTables } from "@skein/atproto/records/store";
import { openMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { Kysely } from "kysely";

type Indexed = { db: Kysely<RecordTables> };

export const revisionQuery: XrpcMethod<Indexed> = openMethod(
  "dev.skein.appview.getRevision",
  async ({ db }: Indexed, { input: { did, collection, rkey } }) =>
    (await db
      .selectFrom("recordVersions")
      .select("rev")
      .where((where) => where.and({ did, collection, rkey }))
      .executeTakeFirst()) ?? {},
);
