import type { Tool } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import type { Command } from "../command/define.ts";
import { effectOf, fieldsOf, jsonSchema } from "../command/describe.ts";
import { CliError } from "../errors.ts";
import { execute } from "../command/execute.ts";
import { sanitize } from "../output/clean.ts";
import { chooseFields, declared } from "../output/select.ts";

/** A list or a stream is cut at this much JSON. More would crowd an agent's context. */
const MAX_ITEMS_CHARS = 100_000;

type Row = Record<string, unknown>;

export const toolName = ({ name }: Command): string => name.replace(/[ -]/g, "_");

const isMany = ({ kind }: Command): boolean => kind === "list" || kind === "stream";
const takesFields = ({ kind, input, output }: Command): boolean =>
  kind !== "change" && !input.shape.fields && Object.keys(output.shape).length > 0;

function withheld(command: Command): string[] {
  return fieldsOf(command)
    .filter(({ schema }) => schema.terminalOnly)
    .map(({ name }) => name);
}

export function describeTool(command: Command): Tool {
  const hidden = withheld(command);
  const input = z.strictObject({
    ...Object.fromEntries(
      Object.entries(command.input.shape).filter(([name]) => !hidden.includes(name)),
    ),
    ...(takesFields(command) && {
      fields: z
        .array(z.enum(Object.keys(command.output.shape)))
        .optional()
        .describe("return only these fields"),
    }),
  });
  // No field is certain: `fields` leaves some out, and a dry run answers with its plan.
  const item = z.object(command.output.shape).partial();
  const output = isMany(command)
    ? z.object({ items: z.array(item), truncated: z.boolean() })
    : item;
  const effect = effectOf(command);
  return {
    name: toolName(command),
    title: `skein ${command.name}`,
    description: command.summary,
    inputSchema: jsonSchema(input, "input") as Tool["inputSchema"],
    outputSchema: jsonSchema(output, "output") as Tool["outputSchema"],
    annotations: { readOnlyHint: effect === "read", destructiveHint: effect === "destructive" },
  };
}

export async function callTool(
  command: Command,
  given: Row,
  context: Context,
  sanitizes = false,
): Promise<Row> {
  const refused = withheld(command).find((name) => name in given);
  if (refused) throw new CliError("InvalidInput", `${refused} works only on the command line`);
  const { fields, ...rest } = given;
  const chosen = takesFields(command)
    ? chooseFields(command, [fields ?? []].flat().join())
    : undefined;
  const outcome = await execute(
    command,
    takesFields(command) ? rest : given,
    context,
    (name) => name,
  );
  const shape = (row: Row): Row => {
    const kept = Object.entries(declared(command, row)).filter(
      ([name]) => chosen?.includes(name) ?? true,
    );
    return sanitizes
      ? sanitize(Object.fromEntries(kept), command.output)
      : Object.fromEntries(kept);
  };
  if (outcome.kind === "plan") return outcome.value;
  if (outcome.kind === "result") return shape(outcome.value);

  const items: Row[] = [];
  let size = 0;
  let truncated = false;
  for await (const row of outcome.items) {
    items.push(shape(row));
    size += JSON.stringify(items.at(-1)).length;
    if (size <= MAX_ITEMS_CHARS) continue;
    truncated = true;
    // A list's first items matter most, and a log's last.
    if (command.kind === "list")
      return { items: items.slice(0, Math.max(1, items.length - 1)), truncated };
    while (size > MAX_ITEMS_CHARS && items.length > 1) size -= JSON.stringify(items.shift()).length;
  }
  return { items, truncated };
}
