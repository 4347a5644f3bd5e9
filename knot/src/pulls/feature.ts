import { feedCommentIndexer } from "@skein/forge/threads/comments";
import { Wakeup } from "@skein/runtime/async/wakeup";
import type { Feature } from "../core/feature.ts";
import { resolvingRepos } from "../records/references.ts";
import type { PullsState, PullContext } from "./context.ts";
import { pullIndexer, stateIndexer, reviewIndexer } from "./indexers.ts";
import { startKeepingRounds } from "./keep.ts";
import { pullLinks } from "./links.ts";
import { startMergingWhenReady } from "./merge-when-ready.ts";
import { pullMethods } from "./methods.ts";
import { resubmitHints } from "./offers.ts";
import { startStateRuns } from "./state-runs.ts";
import { type PullTables, pullMigrations } from "./tables.ts";
import { queueTargetMoves, startFollowingTargets } from "./targets.ts";

/** Keeps the rounds of pull requests as commits, runs their workflows, and merges them. */
export const pullsFeature: Feature<PullTables, PullsState, PullContext> = {
  migrations: pullMigrations,
  state: () => ({ pullsChanged: new Wakeup() }),
  methods: pullMethods,
  indexers: (context) => [
    resolvingRepos(context, pullIndexer(context)),
    stateIndexer(context),
    reviewIndexer,
    feedCommentIndexer([reviewIndexer]),
  ],
  onPush: async (context, push) => ({
    storeRef: await queueTargetMoves(context, push),
    describe: async () => ({
      results: [
        ...(await pullLinks(context, push.repo, push.moved)),
        ...(await resubmitHints(context, push.repo, push.moved)),
      ],
    }),
  }),
  start(context) {
    startKeepingRounds(context);
    startStateRuns(context);
    startFollowingTargets(context);
    startMergingWhenReady(context);
  },
};
