import type { Feature } from "../feature.ts";
import { repoQueries } from "./api.ts";
import type { HomeContext } from "./context.ts";
import { homeRoutes } from "./routes.tsx";

/** The front page, and repositories as lists show them. */
export const home: Feature<HomeContext> = {
  methods: repoQueries,
  routes: (context) => ({ site: homeRoutes(context) }),
};
