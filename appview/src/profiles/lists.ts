import type { HomeContext } from "../home/context.ts";
import { notHidden } from "../moderation/hidden.ts";
import { peopleOf, type Person } from "../people/names.tsx";
import type { Paging } from "../web/paging.tsx";

export async function listFollows(
  context: Pick<HomeContext, "db" | "identity">,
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
    .where(notHidden(other))
    .orderBy(other)
    .limit(limit)
    .offset(offset)
    .execute();
  return peopleOf(
    context,
    rows.map((row) => row[other]),
  );
}
