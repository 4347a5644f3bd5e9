import type { CoreContext } from "../repos/context.ts";
import type { SocialTables } from "../social/tables.ts";
import type { Paging } from "../web/paging.tsx";

export function listStrings(
  { db }: Pick<CoreContext, "db">,
  did: string,
  { limit, offset }: Paging,
): Promise<SocialTables["strings"][]> {
  return db
    .selectFrom("strings")
    .selectAll()
    .where("did", "=", did)
    .orderBy("createdAt", "desc")
    .limit(limit)
    .offset(offset)
    .execute();
}
