import type { Feature } from "../core/feature.ts";
import { serveGitProtocol } from "./serve.ts";

/** Serves read-only `git://`, if the operator asks for it. */
export const daemonFeature: Feature = {
  listen: async (context) =>
    context.config.gitListen && serveGitProtocol(context, context.config.gitListen),
};
