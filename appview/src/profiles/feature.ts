import type { Feature } from "../feature.ts";
import type { HomeContext } from "../home/context.ts";
import { peopleQueries } from "./api.ts";
import { peopleRoutes } from "./routes.tsx";

/** A person's page, picture and public keys. */
export const profiles: Feature<HomeContext> = {
  methods: peopleQueries,
  routes: (context) => ({ account: peopleRoutes(context) }),
};
