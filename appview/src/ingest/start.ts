import { Wakeup } from "@skein/runtime/async/wakeup";
import { Subscriptions } from "@skein/runtime/events/subscriptions";
import { statusConsumer } from "../ci/ingest.ts";
import { type AppviewContext, features } from "../context.ts";
import { setHidden } from "../moderation/hidden.ts";
import { appviewIndexers, knownAccounts } from "./indexers.ts";
import { knotConsumer } from "./knots.ts";
import { backfillNetworkOnce } from "./network.ts";
import { PrivateStreams } from "./private.ts";

const FROM_THE_START = 1n;

/** Follows Jetstream, and every knot and spindle that a repository names. */
export async function startIngestion(context: AppviewContext): Promise<void> {
  const { db, records, peers } = context;
  await records.start({
    backfillAtStart: false,
    indexers: appviewIndexers(context),
    accounts: knownAccounts,
    async onIdentity(did) {
      for (const feature of features) await feature.onIdentityChanged?.(context, did);
    },
    onAccount: (did, isActive) => setHidden(db, did, "inactive", !isActive),
  });
  await peers.whileLeading((background) => followHosts({ ...context, background }));
}

function followHosts(context: AppviewContext): void {
  const { db, background, reposChanged } = context;
  context.dids.start(context.records, background);
  background.loop("listing the network", new Wakeup(), () => backfillNetworkOnce(context));

  const knots = new Subscriptions(context, knotConsumer(context));
  const spindles = new Subscriptions(context, statusConsumer(context));
  const privateStreams = new PrivateStreams(context);
  background.loop("following knots and spindles", reposChanged, async () => {
    const named = await db.selectFrom("repos").select(["knot", "spindle"]).distinct().execute();
    knots.setHosts(new Map(named.map(({ knot }) => [knot, FROM_THE_START])));
    spindles.setHosts(
      new Map(named.flatMap(({ spindle }) => (spindle ? [[spindle, FROM_THE_START]] : []))),
    );
    await privateStreams.update();
  });
}
