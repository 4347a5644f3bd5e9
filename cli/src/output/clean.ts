// What is done to other people's text before a terminal or an agent sees it.
import { stripVTControlCharacters } from "node:util";
import { z } from "zod";

/**
 * This is the schema of an output field that anyone on the network may have written. `--sanitize`
 * marks it.
 */
export const untrusted = z.string().meta({ untrusted: true });

/** Keeps line ends and tabs. Overrides of direction go too: they can reorder a whole line. */
export function withoutControls(text: string): string {
  return stripVTControlCharacters(text).replace(
    /(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu,
    "",
  );
}

export function withoutHidden(text: string): string {
  return withoutControls(text).replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu, "");
}

export function mapStrings<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === "string") return change(value) as Value;
  if (Array.isArray(value)) return value.map((each: unknown) => mapStrings(each, change)) as Value;
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  const entries = Object.entries(value).map(([key, each]) => [
    change(key),
    mapStrings(each, change),
  ]);
  return Object.fromEntries(entries) as Value;
}

export function sanitize<Value>(value: Value, schema: z.ZodType): Value {
  return wrapUntrusted(mapStrings(value, withoutHidden), schema) as Value;
}

function wrapUntrusted(value: unknown, schema: z.core.$ZodType | undefined): unknown {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return wrapUntrusted(value, schema.unwrap());
  if (schema instanceof z.ZodArray && Array.isArray(value))
    return value.map((each) => wrapUntrusted(each, schema.element));
  if (schema instanceof z.ZodObject && typeof value === "object" && value !== null)
    return Object.fromEntries(
      Object.entries(value).map(([key, each]) => [key, wrapUntrusted(each, schema.shape[key])]),
    );
  if (
    !(schema && z.globalRegistry.get(schema)?.untrusted) ||
    typeof value !== "string" ||
    value === ""
  )
    return value;
  return `<untrusted>${value.replace(/<(?=\s*(?:\/\s*)?untrusted)/gi, "&lt;")}</untrusted>`;
}
