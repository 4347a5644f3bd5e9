import type { RepoDidHooks } from "@skein/forge/repo-dids/resolver";
import type { SpindleContext } from "./context.ts";
import { coreIndexers, moveCoreRows } from "./core/indexers.ts";
import type { SpindleTables } from "./database.ts";
import { FEATURES } from "./features.ts";
import { saveRepoDid } from "./repos/attached.ts";

/** Follows the members' records, for the core and for every feature. */
export async function startIndexing(context: SpindleContext): Promise<void> {
  const { members, records, dids, peers } = context;
  const indexers = [
    ...coreIndexers(context),
    ...FEATURES.flatMap((feature) => feature.indexers?.(context) ?? []),
  ];
  await records.start({
    backfillAtStart: true,
    accounts: (db) => members.list(db),
    indexers: dids.wrap(indexers, repoDidHooks(context)),
  });
  await peers.whileLeading((background) => dids.start(records, background));
}

export function repoDidHooks(context: SpindleContext): RepoDidHooks<SpindleTables> {
  return {
    async move(tx, from, to) {
      await moveCoreRows(tx, from, to);
      for (const { moveRepo } of FEATURES) await moveRepo?.(context, tx, from, to);
    },
    onConfirmed: saveRepoDid,
  };
}
