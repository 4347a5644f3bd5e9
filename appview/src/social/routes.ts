import { FOLLOW, REACTION, setSocialRecord, STAR } from "@skein/forge/social/records";
import { UserError } from "@skein/runtime/errors";
import { Router } from "express";
import { sessionOf } from "../auth/viewer.ts";
import { action } from "../web/actions.ts";
import type { SocialContext } from "./context.ts";
import type { Reaction } from "./tally.ts";

const COLLECTIONS = { stars: STAR, follows: FOLLOW, reactions: REACTION } as const;

/** A form says what should be true, so sending it twice changes nothing. */
export function socialRoutes(context: SocialContext): Router {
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
        await setSocialRecord(session, { collection, subject, reaction }, !!text("on"), same);
      }),
    );
  }
  return router;
}
