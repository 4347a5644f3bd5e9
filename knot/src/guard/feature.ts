import type { Feature } from "../core/feature.ts";
import type { TokenContext } from "../tokens/context.ts";
import { serveInternal } from "./internal.ts";

/** Lets the host's own sshd hand its sessions to the knot. */
export const guardFeature: Feature<unknown, unknown, TokenContext> = {
  listen: serveInternal,
};
