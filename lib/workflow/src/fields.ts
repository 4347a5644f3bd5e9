// Building blocks for the manifest's definition. Each reads a value and reports what is wrong.
import { parseDuration } from "@skein/runtime/duration";
import { quoted, type Report } from "./diagnostics.ts";
import { type Advice, type Guards, reportUnknownKey, suggestion } from "./unknown-keys.ts";
import type { Value } from "./yaml-tree.ts";

export { suggestion } from "./unknown-keys.ts";

export type JsonSchema = Record<string, unknown>;

/** A field reads the value of one manifest key, and describes it for editors. */
export interface Field<Result> {
  /** This says what editors are told that the value may be. */
  schema: JsonSchema;
  /** `name` is the key that held the value. Returns nothing after reporting an error. */
  read(value: Value, name: string, report: Report): Result | undefined;
  /** Is told of a key that has no value, which otherwise counts as left out. */
  readEmpty?(line: number, name: string, report: Report): void;
}

/** Such keys hold anchors. */
const IGNORED_KEY = /^(x-|\.)/;

export type Fields = Record<string, Field<unknown>>;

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

export function isTrue(value: Value): boolean {
  return value.kind === "text" && /^(true|yes|on)$/i.test(value.text);
}

export function isFlag(value: Value): boolean {
  return isTrue(value) || (value.kind === "text" && /^(false|no|off)$/i.test(value.text));
}

export const flag: Field<boolean> = {
  schema: { anyOf: [{ type: "boolean" }, { enum: ["yes", "no", "on", "off"] }] },
  read(value, name, report) {
    return isFlag(value) ? isTrue(value) : wrongKind(value, name, "true or false", report);
  },
};

export const wholeNumber: Field<number> = {
  schema: { type: "integer", minimum: 0 },
  read(value, name, report) {
    if (value.kind === "text" && /^\d{1,9}$/.test(value.text)) return Number(value.text);
    return wrongKind(value, name, "a whole number", report);
  },
};

/** Reads a duration, in milliseconds. */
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

/** Reads a list. A single item may stand without the brackets. */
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

/** Reads a map whose keys the author chooses. `keyFault` ends a sentence about a key that cannot be. */
export function mapOf<Item>(
  form: string,
  keyFault: (key: string) => string | undefined,
  item: Field<Item>,
): Field<Record<string, Item>> {
  return {
    schema: { type: "object", additionalProperties: item.schema },
    read(value, name, report) {
      if (value.kind !== "map") return wrongKind(value, name, `a map of ${form}`, report);
      const pairs = [...value.entries].flatMap(([key, entry]): [string, Item][] => {
        const fault = keyFault(key);
        const read = fault
          ? report.error(entry.keyLine, `${quoted(key)} ${fault}`)
          : item.read(entry.value, key, report);
        return read === undefined ? [] : [[key, read]];
      });
      return Object.fromEntries(pairs);
    },
  };
}

export function oneOf<Word extends string>(words: readonly Word[]): Field<Word> {
  return {
    schema: { type: "string", enum: words },
    read(value, name, report) {
      const given = text.read(value, name, report);
      const word = words.find((each) => each === given);
      if (word || given === undefined) return word;
      const message = `${quoted(name)} cannot be ${quoted(given)}; ${suggestion(given, words)}`;
      return report.error(value.line, message);
    },
  };
}

/**
 * Wraps the field of a key that restricts, where having no value would let more run than its author
 * thinks.
 */
export function filled<Result>(
  field: Field<Result>,
  severity: "warn" | "error",
  advice: string,
): Field<Result> {
  const readEmpty = (line: number, name: string, report: Report): void =>
    report[severity](line, `${quoted(name)} is empty${severity === "warn" ? "," : ";"} ${advice}`);
  return {
    schema: field.schema,
    readEmpty,
    read(value, name, report) {
      if (value.kind === "list" && value.items.every(({ kind }) => kind === "empty"))
        readEmpty(value.line, name, report);
      return field.read(value, name, report);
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

/** Reads a map with known keys. `hints` explains the keys that people bring from other CI systems. */
export function section<Shape extends Fields>(
  shape: Shape,
  hints: Advice = {},
  guards: Guards = {},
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
          if (entry.value.kind === "empty") field.readEmpty?.(entry.keyLine, key, report);
          else read[key] = field.read(entry.value, key, report);
        } else if (!IGNORED_KEY.test(key)) {
          reportUnknownKey(key, entry, { known, hints, guards }, report);
        }
      }
      return { ...read, line: value.line, keyLines } as Section<Shape>;
    },
  };
}
