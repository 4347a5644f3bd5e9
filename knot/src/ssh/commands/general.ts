import { requireAccount } from "../../access/authorize.ts";
import type { KnotCommand } from "../../core/command.ts";

export const generalCommands: KnotCommand[] = [
  {
    name: "help",
    usage: "",
    run: async ({ context }) => context.sshCommands.map(({ name, usage }) => [name, usage]),
  },
  {
    name: "whoami",
    usage: "",
    async run({ context, visitor }) {
      requireAccount(context, visitor);
      return Promise.all(
        visitor.accounts.map(async (did) => [await context.identity.displayName(did), did]),
      );
    },
  },
];
