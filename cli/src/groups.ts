import type { Command } from "./command/define.ts";

/**
 * This is a first word of the command line. Its code loads only when it is called, to keep start-up
 * quick.
 */
export interface Group {
  name: string;
  summary: string;
  aliases?: string[];
  load(): Promise<{ commands: Command[] }>;
}

const only = (name: string, commands: Command[]): { commands: Command[] } => ({
  commands: commands.filter((command) => command.name === name),
});
const social =
  (name: string): Group["load"] =>
  async () =>
    only(name, (await import("./social/commands.ts")).commands);
const reference =
  (name: string): Group["load"] =>
  async () =>
    only(name, (await import("./reference/commands.ts")).referenceCommands(allCommands));
const servers =
  (kind: "knot" | "spindle"): Group["load"] =>
  async () => ({ commands: (await import("./servers/commands.ts")).serverCommands(kind) });

export const GROUPS: Group[] = [
  { name: "auth", summary: "sign in and out", load: () => import("./auth/commands.ts") },
  {
    name: "ssh-key",
    summary: "publish and test your SSH keys",
    load: () => import("./keys/commands.ts"),
  },
  {
    name: "repo",
    summary: "create, clone and change repositories",
    load: () => import("./repo/commands.ts"),
  },
  {
    name: "issue",
    summary: "open, read and discuss issues",
    load: () => import("./issue/commands.ts"),
  },
  {
    name: "pr",
    summary: "open, review and merge pull requests",
    aliases: ["pull"],
    load: () => import("./pr/commands.ts"),
  },
  {
    name: "ci",
    summary: "check, run and follow workflows",
    aliases: ["run"],
    load: () => import("./ci/commands.ts"),
  },
  {
    name: "collaborator",
    summary: "choose who can push to a repository",
    load: () => import("./collaborator/commands.ts"),
  },
  {
    name: "label",
    summary: "choose a repository's labels",
    load: () => import("./label/commands.ts"),
  },
  {
    name: "secret",
    summary: "give workflows their secrets",
    load: () => import("./secret/commands.ts"),
  },
  {
    name: "webhook",
    summary: "have a repository's events posted to a URL",
    load: () => import("./webhook/commands.ts"),
  },
  {
    name: "mirror",
    summary: "have each push copied to another remote",
    load: () => import("./mirror/commands.ts"),
  },
  {
    name: "token",
    summary: "make passwords for git over HTTPS",
    load: () => import("./token/commands.ts"),
  },
  { name: "star", summary: "star a repository", load: social("star") },
  { name: "follow", summary: "follow an account", load: social("follow") },
  {
    name: "react",
    summary: "react to an issue, a pull request or a comment",
    load: social("react"),
  },
  {
    name: "browse",
    summary: "open a repository's page",
    load: () => import("./browse/commands.ts"),
  },
  { name: "knot", summary: "register a knot, and choose its members", load: servers("knot") },
  {
    name: "spindle",
    summary: "register a spindle, and choose its members",
    load: servers("spindle"),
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
  { name: "api", summary: "call any XRPC method", load: () => import("./api/commands.ts") },
  {
    name: "mcp",
    summary: "serve these commands to an agent",
    load: async () => ({ commands: [(await import("./mcp/commands.ts")).mcpCommand(allCommands)] }),
  },
  {
    name: "schema",
    summary: "print a command's input and output as JSON Schema",
    load: reference("schema"),
  },
  {
    name: "completion",
    summary: "complete commands and flags in a shell",
    load: reference("completion"),
  },
  { name: "reference", summary: "print every command and flag", load: reference("reference") },
];

export async function allCommands(): Promise<Command[]> {
  return (await Promise.all(GROUPS.map((group) => group.load()))).flatMap(
    ({ commands }) => commands,
  );
}
