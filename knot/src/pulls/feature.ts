import { feedCommentIndexer } from "@skein/forge/threads/comments";
import { Wakeup } from "@skein/runtime/async/wakeup";
import type { Feature } from "../core/feature.ts";
import { resolvingRepos } from "../records/references.ts";
import type { PullsState, PullContext } from "./context.ts";
import { pullIndexer, stateIndexer, reviewIndexer } from "./indexers.ts";
import { startKeepingRounds } from "./keep.ts";
import { pullLinks } from "./links.ts";
import { pullMethods } from "./methods.ts";
import { startStateRuns } from "./state-runs.ts";
import { type PullTables, pullMigrations } from "./tables.ts";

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
  onPush: async (context, { repo, moved }) => ({
    describe: async () => ({ results: await pullLinks(context, repo, moved) }),
  }),
  start(context) {
    startKeepingRounds(context);
    startStateRuns(context);
  },
};
