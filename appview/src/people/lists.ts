import type { AppviewContext } from "../context.ts";
import { shown } from "../moderation/hidden.ts";
import type { SocialTables } from "../social/tables.ts";
import type { Paging } from "../web/paging.tsx";
import { peopleOf, type Person } from "./names.tsx";

export async function listFollows(
  context: AppviewContext,
  did: string,
  direction: "followers" | "following",
  { limit, offset }: Paging,
): Promise<Person[]> {
  const [own, other] =
    direction === "followers" ? (["subject", "did"] as const) : (["did", "subject"] as const);
  const rows = await context.db
    .selectFrom("follows")
    .select(other)
    .distinct()
    .where(own, "=", did)
    .where(shown(other))
    .orderBy(other)
    .limit(limit)
    .offset(offset)
    .execute();
  return peopleOf(
    context,
    rows.map((row) => row[other]),
  );
}

export function listStrings(
  { db }: AppviewContext,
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
