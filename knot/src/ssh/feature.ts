import type { Feature } from "../core/feature.ts";
import type { TokenContext } from "../tokens/context.ts";
import { generalCommands } from "./commands/general.ts";
import { repoCommands } from "./commands/repo.ts";
import { serveSsh } from "./listener.ts";

/** Serves git and the knot's commands from an embedded SSH server. */
export const sshFeature: Feature<unknown, unknown, TokenContext> = {
  sshCommands: [...generalCommands, ...repoCommands],
  listen: async (context) =>
    context.config.sshListen && serveSsh(context, context.config.sshListen),
};
