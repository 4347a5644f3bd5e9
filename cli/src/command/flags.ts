import { Argument, type Command as Parser, Option } from "commander";
import type { Command } from "./define.ts";
import { type Field, fieldsOf, type JsonSchema, kebab } from "./describe.ts";

const SHARED_HEADING = "For every command:";

/** A command's own field of the same name takes the place of one of these. */
export function sharedOptions(): Option[] {
  return [
    new Option("--json [fields]", "print JSON, with all fields or those listed as a,b"),
    new Option("--fields <fields>", "print only these fields"),
    new Option("--output <format>", "how to print").choices(["table", "json", "ndjson"]),
    new Option("--input <file>", "take the input as JSON from a file, or - for stdin"),
    // Commander would take it for the opposite of --input.
    Object.assign(new Option("--no-input", "never prompt"), { attributeName: () => "mayAsk" }),
    new Option("--sanitize", "strip hidden characters, and mark what others wrote"),
    new Option("--appview <url>", "the appview to read from"),
  ];
}

/** Gives the parser the command's arguments and flags. Checks and defaults are left to its schema. */
export function addFlags(parser: Parser, command: Command): Field[] {
  const fields = fieldsOf(command);
  for (const field of command.args.flatMap((name) => fields.filter((each) => each.name === name)))
    parser.addArgument(new Argument(`[${argumentName(field)}]`, helpFor(field)));
  parser.usage(usageOf(command, fields));
  for (const field of fields.filter(({ positional }) => !positional)) {
    const option = new Option(flagsOf(field), helpFor(field));
    if (field.schema.type === "array")
      option.argParser((value, earlier: string[] = []) => [...earlier, value]);
    parser.addOption(option);
    if (field.schema.type === "boolean")
      parser.addOption(new Option(`--no-${kebab(field.name)}`).hideHelp());
  }
  if (command.args.includes("repo"))
    parser.addOption(new Option("-R, --repo <owner/name>").hideHelp());
  for (const option of sharedOptions()) {
    const isTaken = fields.some(({ label }) => label === option.long);
    if (!isTaken) parser.addOption(option.helpGroup(SHARED_HEADING));
  }
  return fields;
}

export function usageOf({ args }: Command, fields: Field[]): string {
  const words = args
    .flatMap((name) => fields.filter((field) => field.name === name))
    .map((field) => (field.required ? `<${argumentName(field)}>` : `[${argumentName(field)}]`));
  return [...words, "[options]"].join(" ");
}

function argumentName({ name, schema }: Field): string {
  return kebab(name) + (schema.type === "array" ? "..." : "");
}

export function flagsOf({ label, schema }: Field): string {
  const placeholder = schema.placeholder ?? (isNumeric(schema) ? "number" : label.slice(2));
  const value = schema.type === "boolean" ? "" : ` <${placeholder}>`;
  return `${schema.short ? `-${schema.short}, ` : ""}${label}${value}`;
}

export function choicesOf(schema: JsonSchema): string[] {
  return (schema.enum ?? (schema.items as JsonSchema | undefined)?.enum ?? []).map(String);
}

export function helpFor({ schema, required, positional }: Field): string {
  const isList = schema.type === "array";
  const notes = [
    choicesOf(schema).join(", "),
    schema.default !== undefined && !isList && `default: ${String(schema.default)}`,
    !positional && isList && "repeatable",
    !positional && required && "required",
  ].filter(Boolean);
  return `${schema.description ?? ""}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
}

function isNumeric({ type }: JsonSchema): boolean {
  return type === "integer" || type === "number";
}

/** Turns what was typed into the field's type. What does not fit is left for the schema to refuse. */
export function fromText(value: unknown, schema: JsonSchema): unknown {
  if (Array.isArray(value))
    return value.map((each) => fromText(each, (schema.items ?? {}) as JsonSchema));
  if (schema.type === "object" && typeof value === "string") return parseJson(value) ?? value;
  return isNumeric(schema) && typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value)
    ? Number(value)
    : value;
}

/** The parser's own message quotes the input, which may hold a secret. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
