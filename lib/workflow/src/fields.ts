// Building blocks for the manifest's definition. Each reads a value and reports what is wrong.
import { parseDuration } from "@skein/runtime/duration";
import { nearestWord, quoted, type Report } from "./diagnostics.ts";
import type { Value } from "./yaml-tree.ts";

export type JsonSchema = Record<string, unknown>;

export interface Field<Result> {
  /** What editors are told that the value may be. */
  schema: JsonSchema;
  /** `name` is the key that held the value. Returns nothing after reporting an error. */
  read(value: Value, name: string, report: Report): Result | undefined;
}

/** Such keys hold anchors. */
const IGNORED_KEY = /^(x-|\.)/;

type Fields = Record<string, Field<unknown>>;

export type Section<Shape extends Fields> = {
  [Key in keyof Shape]?: Shape[Key] extends Field<infer Result> ? Result : never;
} & { line: number; keyLines: Record<string, number> };

export function wrongKind(value: Value, name: string, wanted: string, report: Report): undefined {
  const found = "text" in value ? quoted(value.text) : `a ${value.kind}`;
  return report.error(value.line, `${quoted(name)} must be ${wanted}, not ${found}`);
}

export const text: Field<string> = {
  schema: { type: ["string", "number", "boolean"] },
  read(value, name, report) {
    if (!("text" in value)) return wrongKind(value, name, "text", report);
    if (!value.text.includes("\0")) return value.text;
    return report.error(value.line, `${quoted(name)} cannot hold a zero byte`);
  },
};

export const flag: Field<boolean> = {
  schema: { anyOf: [{ type: "boolean" }, { enum: ["yes", "no", "on", "off"] }] },
  read(value, name, report) {
    if (value.kind === "text" && /^(true|yes|on)$/i.test(value.text)) return true;
    if (value.kind === "text" && /^(false|no|off)$/i.test(value.text)) return false;
    return wrongKind(value, name, "true or false", report);
  },
};

export const wholeNumber: Field<number> = {
  schema: { type: "integer", minimum: 0 },
  read(value, name, report) {
    if (value.kind === "text" && /^\d{1,9}$/.test(value.text)) return Number(value.text);
    return wrongKind(value, name, "a whole number", report);
  },
};

/** In milliseconds. */
export const duration: Field<number> = {
  schema: { type: "string", pattern: "^(\\d+(\\.\\d+)?(ms|s|m|h|d))+$" },
  read(value, name, report) {
    const ms = value.kind === "text" ? parseDuration(value.text) : undefined;
    return ms || wrongKind(value, name, "a time with its unit, such as `90s` or `1h30m`", report);
  },
};

/** Adds the help that editors show, and anything else that they should know. */
export function described<Result>(
  description: string,
  field: Field<Result>,
  more: JsonSchema = {},
): Field<Result> {
  return { ...field, schema: { description, ...field.schema, ...more } };
}

/** A list. A single item may stand without the brackets. */
export function listOf<Item>(item: Field<Item>): Field<Item[]> {
  return {
    schema: { anyOf: [{ type: "array", items: item.schema }, item.schema] },
    read(value, name, report) {
      return (value.kind === "list" ? value.items : [value])
        .filter((each) => each.kind !== "empty")
        .map((each) => item.read(each, name, report))
        .filter((each) => each !== undefined);
    },
  };
}

/** Checks or converts what `field` read. */
export function refined<From, To>(
  field: Field<From>,
  refine: (read: From, line: number, report: Report) => To | undefined,
): Field<To> {
  return {
    schema: field.schema,
    read(value, name, report) {
      const read = field.read(value, name, report);
      return read === undefined ? undefined : refine(read, value.line, report);
    },
  };
}

/** A map with known keys. `hints` explains the keys that people bring from other CI systems. */
export function section<Shape extends Fields>(
  shape: Shape,
  hints: Record<string, string> = {},
): Field<Section<Shape>> {
  const known = Object.keys(shape);
  return {
    schema: {
      type: "object",
      properties: Object.fromEntries(known.map((key) => [key, shape[key]?.schema])),
      patternProperties: { [IGNORED_KEY.source]: {} },
      additionalProperties: false,
    },
    read(value, name, report) {
      if (value.kind !== "map") {
        return wrongKind(value, name, `a map with keys such as \`${known[0]}\``, report);
      }
      const read: Record<string, unknown> = {};
      const keyLines: Record<string, number> = {};
      for (const [key, entry] of value.entries) {
        const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
        if (field) {
          keyLines[key] = entry.keyLine;
          if (entry.value.kind !== "empty") read[key] = field.read(entry.value, key, report);
        } else if (!IGNORED_KEY.test(key)) {
          const hint = Object.hasOwn(hints, key) ? hints[key] : suggestion(key, known);
          report.warn(entry.keyLine, `unknown key ${quoted(key)} is ignored; ${hint}`);
        }
      }
      return { ...read, line: value.line, keyLines } as Section<Shape>;
    },
  };
}

export function suggestion(word: string, known: readonly string[]): string {
  const nearest = nearestWord(word, known);
  return nearest ? `did you mean \`${nearest}\`?` : `the choices are ${known.join(", ")}`;
}
