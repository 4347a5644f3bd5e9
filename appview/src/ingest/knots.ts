import { addressOf } from "@skein/forge/events/frames";
import { matchOf } from "@skein/forge/repo-dids/event-repo";
import type { Frame } from "@skein/runtime/events/frame";
import type { FrameConsumer } from "@skein/runtime/events/subscriptions";
import { type AppviewContext, features } from "../context.ts";
import type { AppviewTables } from "../database.ts";
import type { KnotEffect } from "../feature.ts";
import { coreEffectOf } from "../repos/knot-events.ts";
import { findOrFetchRepo } from "../repos/lookup.ts";
import { findRepo } from "../repos/store.ts";

/** An event counts only from the knot that its repository's record names. With `ownerDid`, only that account's count. */
export function knotConsumer(
  context: AppviewContext,
  ownerDid?: string,
): FrameConsumer<AppviewTables> {
  return {
    name: "knot",
    async prepare(knot, frame) {
      const address = addressOf(frame.event);
      if (address.repoDid && !ownerDid) await context.dids.lookUp(context.records, address.repoDid);
      const match = effectOf(context, frame) && (await matchOf(context.db, address));
      if (match && (!ownerDid || match.ownerDid === ownerDid))
        await findOrFetchRepo(context, { ...match, knot });
    },
    async apply(tx, knot, frame) {
      const effect = effectOf(context, frame);
      const match = effect && (await matchOf(tx, addressOf(frame.event)));
      const repo = match && (await findRepo(tx, { ...match, knot }));
      if (repo && (!ownerDid || repo.ownerDid === ownerDid)) await effect(tx, repo);
    },
  };
}

/** Nothing, if neither the core nor any feature cares about the event. */
function effectOf(context: AppviewContext, frame: Frame): KnotEffect<AppviewTables> | undefined {
  const effects = [
    coreEffectOf(context, frame),
    ...features.map((feature) => feature.onKnotEvent?.(context, frame)),
  ].filter((effect) => effect !== undefined);
  if (effects.length === 0) return undefined;
  return async (tx, repo) => {
    for (const effect of effects) await effect(tx, repo);
  };
}
