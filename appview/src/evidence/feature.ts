import type { CiContext } from "../ci/context.ts";
import type { Feature } from "../feature.ts";
import { evidenceRoutes } from "./routes.tsx";

/** These are the pages of test results and health, which are read from a repository's spindle. */
export const evidence: Feature<CiContext> = {
  routes: (context) => ({ repo: evidenceRoutes(context) }),
};
