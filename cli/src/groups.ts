import type { Command } from "./command/define.ts";

/** A first word of the command line. Its code loads only when it is called, to keep start-up quick. */
export interface Group {
  name: string;
  summary: string;
  aliases?: string[];
  load(): Promise<{ commands: Command[] }>;
}

export const GROUPS: Group[] = [
  {
    name: "repo",
    summary: "create, clone and change repositories",
    load: () => import("./repo/commands.ts"),
  },
  {
    name: "ci",
    summary: "check, run and follow workflows",
    aliases: ["run"],
    load: () => import("./ci/commands.ts"),
  },
  {
    name: "webhook",
    summary: "have a repository's events posted to a URL",
    load: () => import("./webhook/commands.ts"),
  },
  {
    name: "plc",
    summary: "mirror the did:plc directory, and control an identity",
    load: () => import("./plc/commands.ts"),
  },
  {
    name: "up",
    summary: "run a whole network on this machine",
    load: () => import("./up/commands.ts"),
  },
];
