import { z } from "zod";
import type { Command } from "./define.ts";

/** This is what `.meta()` can say about an input field, beside `description`. */
export interface FieldNotes {
  /** This is the flag's one-letter form. */
  short?: string;
  /** The name of the flag's value in help. */
  placeholder?: string;
  /** It reads this machine's files or needs a person, so MCP clients do not get it. */
  terminalOnly?: boolean;
  /** A secret: a prompt for it shows no typing. */
  writeOnly?: boolean;
}

export type JsonSchema = z.core.JSONSchema.JSONSchema & FieldNotes;

/** A field is one input of a command, as help, completion and the MCP server describe it. */
export interface Field {
  name: string;
  /** This is how a person types it: `--page-all`, or `<name>` for an argument. */
  label: string;
  required: boolean;
  positional: boolean;
  schema: JsonSchema;
}

export const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function fieldsOf({ input, args }: Command): Field[] {
  const { properties = {}, required = [] } = z.toJSONSchema(input, { io: "input" });
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    label: args.includes(name) ? `<${kebab(name)}>` : `--${kebab(name)}`,
    required: required.includes(name),
    positional: args.includes(name),
    schema: schema as JsonSchema,
  }));
}

/** Standard JSON Schema, without the notes that only flags need. */
export function jsonSchema(schema: z.ZodType, io: "input" | "output"): JsonSchema {
  return z.toJSONSchema(schema, {
    io,
    override({ jsonSchema: node }) {
      for (const note of ["short", "placeholder", "terminalOnly"]) delete node[note];
      if (io === "output" && node.additionalProperties === false) delete node.additionalProperties;
      if (node.maximum === Number.MAX_SAFE_INTEGER) delete node.maximum;
      if (node.minimum === Number.MIN_SAFE_INTEGER) delete node.minimum;
    },
  });
}

export function effectOf(command: Command): "read" | "write" | "destructive" {
  return command.kind !== "change" ? "read" : command.destructive ? "destructive" : "write";
}

export function describeCommand(command: Command): object {
  const isMany = command.kind === "list" || command.kind === "stream";
  return {
    name: command.name,
    summary: command.summary,
    effect: effectOf(command),
    arguments: command.args,
    input: jsonSchema(command.input, "input"),
    output: jsonSchema(isMany ? z.array(command.output) : command.output, "output"),
  };
}
