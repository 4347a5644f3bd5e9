import { GitPullRequest } from "lucide-static";
import type { Feature } from "../feature.ts";
import { pullQueries } from "./api.ts";
import type { PullContext, PullsState } from "./context.ts";
import { pullIndexers } from "./indexers.ts";
import { pullEffectOf } from "./knot-events.ts";
import { countPulls } from "./queries.ts";
import { reviewMigrations, type ReviewTables } from "./review-tables.ts";
import { startOwnerLookups } from "./reviewers/owner-lookups.ts";
import { reviewerMigrations, type ReviewerTables } from "./reviewers/tables.ts";
import { pullByRecordRoute, pullRoutes } from "./routes.tsx";
import { type PullTables, pullMigrations } from "./tables.ts";

/** Pull requests, with their rounds, reviews and merges. */
export const pulls: Feature<PullContext, PullTables & ReviewTables & ReviewerTables, PullsState> = {
  migrations: { ...pullMigrations, ...reviewMigrations, ...reviewerMigrations },
  repoColumns: [
    ["pulls", "repo"],
    ["pulls", "sourceRepo"],
    ["pullNumbers", "repo"],
    ["knotPullEvents", "repo"],
  ],
  state: ({ peers }) => ({
    pullsChanged: peers.wakeup("pulls"),
    ownerLookupsChanged: peers.wakeup("ownerLookups"),
  }),
  onKnotEvent: pullEffectOf,
  lead: startOwnerLookups,
  indexers: pullIndexers,
  methods: pullQueries,
  routes: (context) => ({ site: pullByRecordRoute(context), repo: pullRoutes(context) }),
  repoTab: {
    name: "Pulls",
    path: "pulls",
    position: 30,
    icon: GitPullRequest,
    shortcut: "g r",
    isPublicOnly: true,
    count: async ({ db, largeCounts }, repo) =>
      (await largeCounts.of("Pulls", repo.uri, () => countPulls(db, repo))).open ?? 0,
  },
};
