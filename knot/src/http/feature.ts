import type { Feature } from "../core/feature.ts";
import { scratchFolder } from "../repos/scratch.ts";
import type { HttpState, HttpContext } from "./context.ts";
import { knotEventsRoute } from "./events.ts";
import { gitRouter } from "./git.ts";
import { PackCache } from "./pack-cache.ts";

/** Serves git's smart HTTP protocol, and the stream of events. */
export const httpFeature: Feature<unknown, HttpState, HttpContext> = {
  state: ({ config }) => ({ packCache: new PackCache(scratchFolder(config)) }),
  routes: (app, context) => app.use(gitRouter(context)),
  sockets: (context) => [knotEventsRoute(context)],
};
