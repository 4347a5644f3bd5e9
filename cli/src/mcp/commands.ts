import { z } from "zod";
import { type Catalogue, type Command, defineQuery } from "../command/define.ts";

export function mcpCommand(catalogue: Catalogue): Command {
  return defineQuery({
    name: "mcp",
    summary: "serve these commands to an agent, over stdio",
    terminalOnly: true,
    input: {
      readOnly: z.boolean().optional().describe("offer only the tools that change nothing"),
      sanitize: z
        .boolean()
        .optional()
        .describe("strip hidden characters, and mark what others wrote"),
      appview: z
        .string()
        .optional()
        .meta({ description: "the appview to read from", placeholder: "url" }),
    },
    output: {},
    async run(options) {
      await (await import("./server.ts")).serve(await catalogue(), options);
      return {};
    },
  });
}
