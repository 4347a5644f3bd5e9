import type { Feature } from "../feature.ts";
import { timelineQueries } from "./api.ts";
import type { TimelineContext } from "./context.ts";
import { timelineRoutes } from "./routes.tsx";

/** What people have lately done. */
export const timeline: Feature<TimelineContext> = {
  methods: timelineQueries,
  routes: (context) => ({ site: timelineRoutes(context) }),
};
