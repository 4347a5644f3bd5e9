import { collaboratorIndexer } from "@skein/forge/access/collaborators";
import { afterCommit } from "@skein/runtime/database/transact";
import { CLOCK_SKEW_MS, cursorAt } from "@skein/runtime/events/frame";
import { Subscriptions } from "@skein/runtime/events/subscriptions";
import type { Transaction } from "kysely";
import { MEMBER_COLLECTION } from "../access/admission.ts";
import type { SpindleContext } from "../context.ts";
import { cancelUnserved } from "../queue/admit.ts";
import { repoDidHooks } from "./dids.ts";
import { pipelineConsumer } from "./pipelines.ts";
import { pullIndexer, startRounds } from "./pulls.ts";
import { repoIndexer } from "./repos.ts";

/** Follows the records that attach repositories, and the knots that those repositories are on. */
export async function startIntake(context: SpindleContext): Promise<void> {
  const { config, members, records, dids, peers } = context;
  const reposChanged = peers.wakeup("repos");
  const roundsDue = peers.wakeup("rounds");
  const onChange = <Tables>(tx: Transaction<Tables>): void => afterCommit(tx, reposChanged.notify);
  await records.start({
    backfillAtStart: true,
    accounts: (db) => members.list(db),
    indexers: dids.wrap(
      [
        members.indexer(MEMBER_COLLECTION, records, onChange),
        collaboratorIndexer(records, (db, did) => members.includes(db, did)),
        {
          ...repoIndexer(config.hostname, onChange),
          accepts: (db, did) => members.includes(db, did),
        },
        pullIndexer(context, roundsDue),
      ],
      repoDidHooks(context),
    ),
  });

  await peers.whileLeading((background) => {
    dids.start(records, background);
    background.loop("stopping unserved work", reposChanged, () => cancelUnserved(context));
    background.loop("starting pull requests", roundsDue, () => startRounds(context));
    const knots = new Subscriptions({ ...context, background }, pipelineConsumer(context));
    background.loop("following knots", reposChanged, async () =>
      knots.setHosts(await knotStarts(context)),
    );
  });
}

async function knotStarts({ db, members }: SpindleContext): Promise<Map<string, bigint>> {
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
