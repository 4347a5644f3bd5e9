// The commands that describe the others.
import { z } from "zod";
import { type Catalogue, type Command, defineQuery } from "../command/define.ts";
import { describeCommand } from "../command/describe.ts";
import { CliError } from "../errors.ts";
import { toJson } from "../output/json.ts";
import { completionScript, SHELLS } from "./completion.ts";
import { manualPage } from "./manual.ts";

export function referenceCommands(catalogue: Catalogue): Command[] {
  const schema = defineQuery({
    name: "schema",
    summary: "print a command's input and output as JSON Schema",
    args: ["command"],
    input: {
      command: z
        .array(z.string())
        .default([])
        .describe("a command, or a group of them (default: all)"),
    },
    output: {},
    async run({ command: words }) {
      const name = words.join(" ").replace(/[._]/g, " ");
      const all = await catalogue();
      const exact = all.find((command) => command.name === name);
      const group = all.filter((command) => !name || command.name.startsWith(`${name} `));
      if (!exact && group.length === 0)
        throw new CliError("NotFound", `there is no command named ${name}`);
      return (exact
        ? describeCommand(exact)
        : { commands: group.map(describeCommand) }) as object as Record<string, never>;
    },
    text: (document) => toJson(document, 2),
  });

  const completion = defineQuery({
    name: "completion",
    summary: "print a script that completes commands and flags",
    terminalOnly: true,
    args: ["shell"],
    input: { shell: z.enum(SHELLS).describe("the shell") },
    output: { script: z.string() },
    run: async ({ shell }) => ({ script: completionScript(shell, await catalogue()) }),
    text: ({ script }) => script,
  });

  const reference = defineQuery({
    name: "reference",
    summary: "print every command and flag, as Markdown",
    terminalOnly: true,
    input: {},
    output: { markdown: z.string() },
    run: async () => ({ markdown: manualPage(await catalogue()) }),
    text: ({ markdown }) => markdown,
  });

  return [schema, completion, reference];
}
