import type { Feature } from "../feature.ts";
import type { SettingsContext } from "../settings/context.ts";
import { newRepoRoutes, forkRoutes } from "./routes.tsx";

/** Creating, importing and forking a repository. */
export const newRepo: Feature<SettingsContext> = {
  routes: (context) => ({ site: newRepoRoutes(context), repo: forkRoutes(context) }),
};
