import type { Feature } from "../feature.ts";
import { searchQueries } from "./api.ts";
import type { SearchContext } from "./context.ts";
import { type HandleTables, handleMigrations, startHandleIndex } from "./handles.ts";
import { searchRoutes } from "./routes.tsx";

/** Finding repositories and people. */
export const search: Feature<SearchContext, HandleTables> = {
  migrations: handleMigrations,
  methods: searchQueries,
  routes: (context) => ({ site: searchRoutes(context) }),
  lead: startHandleIndex,
  onIdentityChanged: async ({ db }, did) =>
    void (await db.deleteFrom("handles").where("did", "=", did).execute()),
};
