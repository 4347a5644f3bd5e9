import type { Feature } from "../feature.ts";
import type { HomeContext } from "../home/context.ts";
import { robotsRoute } from "./robots.ts";
import { accountFeedRoutes, repoSyndicationRoutes } from "./routes.tsx";

/** Atom feeds, the CI badge, and what crawlers are asked to leave alone. */
export const syndication: Feature<HomeContext> = {
  routes: (context) => ({
    bare: [robotsRoute()],
    account: accountFeedRoutes(context),
    repo: repoSyndicationRoutes(context),
  }),
};
