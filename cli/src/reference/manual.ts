import type { Command } from "../command/define.ts";
import { fieldsOf } from "../command/describe.ts";
import { flagsOf, helpFor, sharedOptions, usageOf } from "../command/flags.ts";

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

export function manualPage(commands: Command[]): string {
  const shared = sharedOptions().map(({ flags, description }) => `- \`${flags}\`: ${description}`);
  return `# Command reference

\`skein reference\` prints this page. Start with [the command line](cli.md).

Every command takes these, unless it has a flag of the same name:

${shared.join("\n")}

${commands.map(entry).join("\n\n")}
`;
}

function entry(command: Command): string {
  const fields = fieldsOf(command);
  const names = Object.keys(command.output.shape).map((name) => `\`${name}\``);
  return [
    `## skein ${command.name}`,
    `${sentence(command.summary)}${command.terminalOnly ? " Not an MCP tool." : ""}`,
    `\`skein ${command.name} ${usageOf(command, fields)}\``,
    fields
      .map((field) => `- \`${field.positional ? field.label : flagsOf(field)}\`: ${helpFor(field)}`)
      .join("\n"),
    names.length > 0 && `JSON fields: ${names.join(", ")}.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
