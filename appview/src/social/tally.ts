// An account counts once, however many stars, follows or reactions it has written.
import { NAMED_REACTIONS } from "@skein/forge/social/records";
import type { Records } from "@skein/lexicons/types";
import type { Kysely } from "kysely";
import { notHidden } from "../moderation/hidden.ts";
import type { LargeCounts } from "../records/counts.ts";
import type { SocialTables } from "./tables.ts";

export type Reaction = Records["sh.tangled.feed.reaction"]["reaction"];

export const REACTIONS: Reaction[] = Object.values(NAMED_REACTIONS);

/** How many accounts did something, and whether the viewer is one of them. */
export interface Tally {
  count: number;
  isViewers: boolean;
}

export async function tally(
  db: Kysely<SocialTables>,
  table: "stars" | "follows",
  subject: string,
  viewerDid = "",
  kept?: LargeCounts,
): Promise<Tally> {
  const rows = db.selectFrom(table).where("subject", "=", subject).where(notHidden("did"));
  const countAll = (): Promise<{ count: number }> =>
    rows
      .select(({ fn }) => fn.count<number>("did").distinct().as("count"))
      .executeTakeFirstOrThrow();
  const { count } = await (kept?.of("Stars", subject, countAll) ?? countAll());
  return {
    count: Number(count),
    isViewers:
      (await rows.select("did").where("did", "=", viewerDid).executeTakeFirst()) !== undefined,
  };
}
