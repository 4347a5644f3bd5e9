import type { Feature } from "../core/feature.ts";
import { moveRows } from "@skein/forge/repo-dids/renames";
import { CLOCK_SKEW_MS, cursorAt } from "@skein/runtime/events/frame";
import { Subscriptions } from "@skein/runtime/events/subscriptions";
import { cancelUnserved } from "../queue/admit.ts";
import { compiledPushMigrations } from "./compiled-pushes.ts";
import type { IntakeContext, IntakeState, IntakeTables } from "./context.ts";
import { pipelineConsumer } from "./pipelines.ts";
import { pullMigrations } from "./pull-table.ts";
import { pullIndexer, startRounds } from "./pulls.ts";

/**
 * Follows the knots of attached repositories, and queues the workflows of their pushes and pulls.
 */
export const intakeFeature: Feature<IntakeTables, IntakeState, IntakeContext & IntakeState> = {
  migrations: { ...compiledPushMigrations, ...pullMigrations },
  state: ({ peers }) => ({ roundsDue: peers.wakeup("rounds") }),
  indexers: (context) => [pullIndexer(context, context.roundsDue)],
  moveRepo: (_context, tx, from, to) =>
    moveRows(
      tx,
      [
        ["compiledPushes", "ownerDid", "rkey"],
        ["latestRounds", "ownerDid", "rkey"],
      ],
      from,
      to,
    ),
  start: (context) =>
    context.peers.whileLeading((background) => {
      const { reposChanged, roundsDue } = context;
      background.loop("stopping unserved work", reposChanged, () => cancelUnserved(context));
      background.loop("starting pull requests", roundsDue, () => startRounds(context));
      const knots = new Subscriptions({ ...context, background }, pipelineConsumer(context));
      background.loop("following knots", reposChanged, async () =>
        knots.setHosts(await knotStarts(context)),
      );
    }),
};

/** Gives each knot that has a served repository, with the cursor from which its events matter. */
async function knotStarts({
  db,
  members,
}: Pick<IntakeContext, "db" | "members">): Promise<Map<string, bigint>> {
  const rows = await db
    .selectFrom("repos")
    .select(({ fn }) => ["knot", fn.min("since").as("since")])
    .where("ownerDid", "in", await members.list(db))
    .groupBy("knot")
    .execute();
  return new Map(
    rows.map(({ knot, since }) => [knot, cursorAt(Date.parse(since) - CLOCK_SKEW_MS)]),
  );
}
