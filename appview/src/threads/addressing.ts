import type { Addressing } from "@skein/atproto/dialect/addressing";
import { parseRecordUri } from "@skein/atproto/names";
import type { Kysely } from "kysely";
import type { ThreadSchema } from "./context.ts";

/** Tells a session which dialect a repository speaks, without asking any PDS. */
export function addressingFromIndex(db: Kysely<ThreadSchema>): Addressing {
  const repoDid = async (uri: string): Promise<string | undefined> =>
    (await db.selectFrom("repos").select("repoDid").where("uri", "=", uri).executeTakeFirst())
      ?.repoDid ?? undefined;
  return {
    repoDid,
    async cidIfLater(uri) {
      const { did = "", collection = "", rkey = "" } = parseRecordUri(uri) ?? {};
      const post = await db
        .selectFrom(collection.endsWith(".pull") ? "pulls" : "issues")
        .select("repo")
        .where("uri", "=", uri)
        .executeTakeFirst();
      if (!post || !(await repoDid(post.repo))) return undefined;
      const version = await db
        .selectFrom("recordVersions")
        .select("cid")
        .where((where) => where.and({ did, collection, rkey }))
        .executeTakeFirst();
      return version?.cid ?? undefined;
    },
  };
}
