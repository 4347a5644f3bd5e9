import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { quoted, type Report } from "./diagnostics.ts";
import { MAX_EXPANDED_CHARS, MAX_NESTING, MAX_VALUES } from "./limits.ts";

/**
 * A value is YAML with aliases and merge keys resolved, and every scalar kept as the text that was
 * typed.
 */
export type Value = { line: number } & (
  | { kind: "empty"; text: string }
  | { kind: "text"; text: string; isQuoted?: boolean }
  | { kind: "list"; items: Value[] }
  | { kind: "map"; entries: Map<string, Entry> }
);

/** An entry is the value of one key of a map, with the line that the key is on. */
export interface Entry {
  keyLine: number;
  value: Value;
}

const FRIENDLY_ERRORS: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "a tab cannot indent YAML; use spaces",
  MULTIPLE_DOCS: "a file holds one workflow; move what follows `---` to a file of its own",
  BLOCK_AS_IMPLICIT_KEY:
    "check the indentation here, and put quotes around a value that contains `: `",
};

class Refusal extends Error {
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

export function parseYaml(text: string, report: Report): Value | undefined {
  const lines = new LineCounter();
  try {
    const document = parseDocument(text, {
      schema: "failsafe",
      lineCounter: lines,
      prettyErrors: false,
      uniqueKeys: false,
    });
    // Later errors are mostly echoes of the first.
    const [first] = document.errors;
    if (!first) return new TreeBuilder(document, lines).build(document.contents, 1, 0);
    const { line } = lines.linePos(first.pos[0]);
    const tabbed = /^ *\t/.test(text.split("\n")[line - 1] ?? "");
    const message = FRIENDLY_ERRORS[tabbed ? "TAB_AS_INDENT" : first.code] ?? first.message;
    return report.error(line, message);
  } catch (error) {
    if (error instanceof Refusal) return report.error(error.line, error.message);
    if (error instanceof RangeError) return report.error(1, tooDeep());
    throw error;
  }
}

function tooDeep(): string {
  return `values are nested more than ${MAX_NESTING} deep, or an alias refers to itself`;
}

class TreeBuilder {
  readonly #document: Document;
  readonly #lines: LineCounter;
  readonly #targets = new Map<Alias, unknown>();
  #values = 0;
  #chars = 0;

  constructor(document: Document, lines: LineCounter) {
    this.#document = document;
    this.#lines = lines;
  }

  build(node: unknown, outerLine: number, depth: number): Value {
    const line = isNode(node) && node.range ? this.#lines.linePos(node.range[0]).line : outerLine;
    if (depth > MAX_NESTING) throw new Refusal(line, tooDeep());
    if (++this.#values > MAX_VALUES || this.#chars > MAX_EXPANDED_CHARS) {
      const limit = `${MAX_VALUES} values or ${MAX_EXPANDED_CHARS} characters`;
      throw new Refusal(line, `with its aliases expanded, the file has more than ${limit}`);
    }
    if (isAlias(node)) return this.build(this.#target(node, line), line, depth + 1);
    if (isMap(node)) return { kind: "map", line, entries: this.#entries(node, line, depth) };
    if (isSeq(node)) {
      const items = node.items.map((item) => this.build(item, line, depth + 1));
      return { kind: "list", line, items };
    }
    if (!isScalar(node)) return { kind: "empty", line, text: "" };
    if (node.tag?.startsWith("!")) {
      throw new Refusal(line, "YAML reads a leading `!` as a tag; put quotes around the value");
    }
    const text = String(node.value ?? "");
    this.#chars += text.length;
    const empty = node.type === "PLAIN" && /^(|~|null|Null|NULL)$/.test(text);
    return { kind: empty ? "empty" : "text", line, text };
  }

  #target(alias: Alias, line: number): unknown {
    const target = this.#targets.get(alias) ?? alias.resolve(this.#document);
    if (!target) {
      const name = quoted(`*${alias.source}`);
      throw new Refusal(line, `${name} names no anchor; if it is a pattern, put quotes around it`);
    }
    this.#targets.set(alias, target);
    return target;
  }

  #entries(map: YAMLMap, line: number, depth: number): Map<string, Entry> {
    const own = new Map<string, Entry>();
    const merged = new Map<string, Entry>();
    for (const pair of map.items) {
      const key = this.build(pair.key, line, depth + 1);
      if (!("text" in key)) {
        throw new Refusal(key.line, "a key must be text; put quotes around a value with `{` in it");
      }
      const value = this.build(pair.value, key.line, depth + 1);
      if (key.text === "<<") {
        mergeInto(merged, value);
        continue;
      }
      const earlier = own.get(key.text);
      if (earlier) {
        const fix = `keep this one or the one on line ${earlier.keyLine}`;
        throw new Refusal(key.line, `${quoted(key.text)} is given twice; ${fix}`);
      }
      own.set(key.text, { keyLine: key.line, value });
    }
    return new Map([...merged, ...own]);
  }
}

function mergeInto(merged: Map<string, Entry>, value: Value): void {
  for (const source of value.kind === "list" ? value.items : [value]) {
    if (source.kind !== "map") throw new Refusal(source.line, "`<<` can merge only maps");
    for (const [name, entry] of source.entries) if (!merged.has(name)) merged.set(name, entry);
  }
}
