// Stars, follows and reactions. An account counts once, however many records it has written.
import type { Records } from "@skein/lexicons/types";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import type { Kysely } from "kysely";
import { sessionOf } from "../auth/viewer.ts";
import type { AppviewContext } from "../context.ts";
import type { LargeCounts } from "../repos/counts.ts";
import { shown } from "../moderation/hidden.ts";
import { action } from "../web/actions.ts";
import type { SocialTables } from "./tables.ts";

export type Reaction = Records["sh.tangled.feed.reaction"]["reaction"];

export const REACTIONS: Reaction[] = ["👍", "👎", "😆", "🎉", "🫤", "❤️", "🚀", "👀"];

const COLLECTIONS = {
  stars: "sh.tangled.feed.star",
  follows: "sh.tangled.graph.follow",
  reactions: "sh.tangled.feed.reaction",
} as const;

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
  const marks = db.selectFrom(table).where("subject", "=", subject).where(shown("did"));
  const countAll = (): Promise<{ count: number }> =>
    marks
      .select(({ fn }) => fn.count<number>("did").distinct().as("count"))
      .executeTakeFirstOrThrow();
  const { count } = await (kept?.of("Stars", subject, countAll) ?? countAll());
  return {
    count: Number(count),
    isViewers:
      (await marks.select("did").where("did", "=", viewerDid).executeTakeFirst()) !== undefined,
  };
}

/** A form says what should be true, so sending it twice changes nothing. */
export function markRoutes(context: AppviewContext): Router {
  const router = Router();
  for (const table of ["stars", "follows", "reactions"] as const) {
    const collection = COLLECTIONS[table];
    router.post(
      `/${table}`,
      action(context, async ({ viewer, text }) => {
        const subject = text("subject");
        const reaction = (text("reaction") || undefined) as Reaction;
        if (subject === viewer.did) throw new UserError("You cannot follow yourself.");
        const own = await context.db
          .selectFrom(table)
          .selectAll()
          .where("did", "=", viewer.did)
          .where("subject", "=", subject)
          .execute();
        const same = own.filter((row) => !("reaction" in row) || row.reaction === reaction);
        const session = await sessionOf(context, viewer);
        if (!text("on")) for (const { rkey } of same) await session.delete(collection, rkey);
        else if (same.length === 0)
          await session.create(collection, {
            subject,
            reaction,
            createdAt: new Date().toISOString(),
          });
      }),
    );
  }
  return router;
}
