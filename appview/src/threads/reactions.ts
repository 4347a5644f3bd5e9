import type { Kysely } from "kysely";
import { notHidden } from "../moderation/hidden.ts";
import type { SocialTables } from "../social/tables.ts";

/** One person's reaction to a post. */
export interface ReactionRow {
  subject: string;
  reaction: string;
  did: string;
}

export function reactionsTo(db: Kysely<SocialTables>, subjects: string[]): Promise<ReactionRow[]> {
  return db
    .selectFrom("reactions")
    .select(["subject", "reaction", "did"])
    .distinct()
    .where("subject", "in", subjects)
    .where(notHidden("did"))
    .execute();
}
