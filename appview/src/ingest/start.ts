import { collaboratorIndexer } from "@skein/atproto/records/collaborators";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { Subscriptions } from "@skein/runtime/events/subscriptions";
import { artifactIndexer } from "../code/artifacts/store.ts";
import type { AppviewContext } from "../context.ts";
import { statusConsumer } from "../pipelines/ingest.ts";
import { repoIndexer } from "../repos/store.ts";
import { knotConsumer } from "./knots.ts";

const FROM_THE_START = 1n;

/** Follows Jetstream, and every knot and spindle that a repository names. */
export async function startIngestion(context: AppviewContext): Promise<void> {
  const { db, records, background } = context;
  const reposChanged = new Wakeup();
  await records.start({
    backfillAtStart: false,
    indexers: [repoIndexer(reposChanged.notify), collaboratorIndexer(records), artifactIndexer],
    accounts: async (tx) =>
      (await tx.selectFrom("repos").select("ownerDid").distinct().execute()).map(
        (row) => row.ownerDid,
      ),
  });

  const knots = new Subscriptions(context, knotConsumer(context));
  const spindles = new Subscriptions(context, statusConsumer(context));
  background.loop("following knots and spindles", reposChanged, async () => {
    const named = await db.selectFrom("repos").select(["knot", "spindle"]).distinct().execute();
    knots.setHosts(new Map(named.map(({ knot }) => [knot, FROM_THE_START])));
    spindles.setHosts(
      new Map(named.flatMap(({ spindle }) => (spindle ? [[spindle, FROM_THE_START]] : []))),
    );
  });
}
