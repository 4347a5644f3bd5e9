import { parseArgs } from "node:util";
import { describeError, UserError } from "@skein/runtime/errors";
import type { Visitor } from "../../access/levels.ts";
import { type Client, writeLines } from "../../client.ts";
import type { Invocation, KnotCommand } from "../../core/command.ts";
import type { CoreContext } from "../../core/context.ts";

export async function runKnotCommand(
  context: CoreContext,
  visitor: Visitor,
  words: string[],
  client: Client,
): Promise<number> {
  const command = context.sshCommands.find(({ name }) =>
    name.split(" ").every((word, i) => words[i] === word),
  );
  if (!command) {
    const known = context.sshCommands.filter(({ name }) => name.startsWith(`${words[0]} `));
    throw new UserError(`use one of: ${known.map(({ name }) => name).join(", ")}`);
  }
  const given = readArguments(command, words.slice(command.name.split(" ").length));
  const rows = await command.run({ context, visitor, client, ...given });
  await writeLines(client, client.output, alignColumns(rows));
  return 0;
}

function readArguments(
  { name, usage }: KnotCommand,
  words: string[],
): Pick<Invocation, "args" | "options"> {
  const flags = [...usage.matchAll(/--(\w+)/g)].map(([, flag]) => [flag, { type: "string" }]);
  const places = usage
    .replace(/\[--.*/, "")
    .split(" ")
    .filter(Boolean);
  const least = places.filter((place) => !place.startsWith("[")).length;
  try {
    const options: Record<string, { type: "string" }> = Object.fromEntries(flags);
    const { positionals, values } = parseArgs({ args: words, options, allowPositionals: true });
    if (positionals.length < least) throw new Error(`${places[positionals.length]} is missing`);
    if (positionals.length > places.length) throw new Error("too many arguments");
    return { args: positionals, options: values };
  } catch (error) {
    throw new UserError(`${describeError(error)}. Usage: ${name} ${usage}`);
  }
}

function alignColumns(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}
