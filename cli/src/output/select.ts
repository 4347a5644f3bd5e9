import type { Command } from "../command/define.ts";
import { CliError } from "../errors.ts";

/** Reads a list such as `number,title`. An empty one means every field. */
export function chooseFields({ output }: Command, list: string | undefined): string[] | undefined {
  if (!list) return undefined;
  const available = Object.keys(output.shape);
  const chosen = list.split(",").map((name) => name.trim());
  const unknown = chosen.find((name) => !available.includes(name));
  if (unknown === undefined) return chosen;
  throw new CliError("InvalidInput", `there is no field named "${unknown}"`, {
    hint: `The fields are ${available.join(", ")}.`,
    details: { available },
  });
}

/** A chosen field is always there, as null if it has no value. */
export function pick(
  row: Record<string, unknown>,
  fields: string[] | undefined,
): Record<string, unknown> {
  return fields ? Object.fromEntries(fields.map((name) => [name, row[name] ?? null])) : row;
}

/** Leaves out what a handler returned only for its text. */
export function declared(
  { output }: Command,
  row: Record<string, unknown>,
): Record<string, unknown> {
  const names = Object.keys(output.shape);
  return names.length === 0 ? row : Object.fromEntries(names.map((name) => [name, row[name]]));
}
