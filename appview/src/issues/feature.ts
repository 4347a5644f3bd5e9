import { CircleDot } from "lucide-static";
import type { Feature } from "../feature.ts";
import type { IssueCounter } from "../webhooks/context.ts";
import { issueQueries } from "./api.ts";
import type { IssueContext } from "./context.ts";
import { issueIndexers } from "./indexers.ts";
import { countIssues, countOpenIssues } from "./queries.ts";
import { issueRoutes } from "./routes.tsx";
import { type IssueTables, issueMigrations } from "./tables.ts";

/** Issues, with their comments. */
export const issues: Feature<IssueContext, IssueTables, IssueCounter> = {
  migrations: issueMigrations,
  repoColumns: [
    ["issues", "repo"],
    ["issueNumbers", "repo"],
  ],
  state: () => ({ countOpenIssues }),
  indexers: issueIndexers,
  methods: issueQueries,
  routes: (context) => ({ repo: issueRoutes(context) }),
  repoTab: {
    name: "Issues",
    path: "issues",
    position: 20,
    icon: CircleDot,
    shortcut: "g i",
    isPublicOnly: true,
    count: async ({ db, largeCounts }, repo) =>
      (await largeCounts.of("Issues", repo.uri, () => countIssues(db, repo))).open ?? 0,
  },
};
