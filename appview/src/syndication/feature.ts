import type { Feature } from "../feature.ts";
import type { HomeContext } from "../home/context.ts";
import { accountFeedRoutes, repoSyndicationRoutes } from "./routes.tsx";

/** Atom feeds and the CI badge. */
export const syndication: Feature<HomeContext> = {
  routes: (context) => ({
    account: accountFeedRoutes(context),
    repo: repoSyndicationRoutes(context),
  }),
};
