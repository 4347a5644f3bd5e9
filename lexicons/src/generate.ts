// Writes generated.ts from the JSON in ../schemas. The build runs it.
import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The parts of a lexicon definition that decide its TypeScript type. */
interface Definition {
  type: string;
  enum?: unknown[];
  ref?: string;
  refs?: string[];
  items?: Definition;
  required?: string[];
  nullable?: string[];
  properties?: Record<string, Definition>;
  record?: Definition;
  parameters?: Definition;
  input?: { schema?: Definition };
  output?: { schema?: Definition };
}

interface Document {
  id: string;
  defs: Record<string, Definition>;
}

function qualified(ref: string, id: string): string {
  return (ref.startsWith("#") ? id + ref : ref).replace(/#main$/, "");
}

function typeOf(definition: Definition | undefined, id: string): string {
  if (!definition) return "unknown";
  if (definition.enum) return definition.enum.map((each) => JSON.stringify(each)).join(" | ");
  switch (definition.type) {
    case "string":
    case "token":
      return "string";
    case "integer":
      return "number";
    case "boolean":
      return "boolean";
    case "bytes":
      return "{ $bytes: string }";
    case "cid-link":
      return "{ $link: string }";
    case "blob":
      return '{ $type: "blob"; ref: { $link: string }; mimeType: string; size: number }';
    case "array":
      return `Array<${typeOf(definition.items, id)}>`;
    case "ref":
      return `Defs["${qualified(definition.ref ?? "", id)}"]`;
    case "union":
      return (definition.refs ?? [])
        .map((ref) => qualified(ref, id))
        .map((ref) => `(Defs["${ref}"] & { $type: "${ref}" })`)
        .join(" | ");
    case "record":
      return typeOf(definition.record, id);
    case "object":
    case "params":
      return objectType(definition, id);
    default:
      return "unknown";
  }
}

function objectType({ properties = {}, required, nullable }: Definition, id: string): string {
  const fields = Object.entries(properties).map(([name, field]) => {
    const optional = required?.includes(name) ? "" : "?";
    const orNull = nullable?.includes(name) ? " | null" : "";
    return `${JSON.stringify(name)}${optional}: ${typeOf(field, id)}${orNull}`;
  });
  return `{ ${fields.join("; ")} }`;
}

function methodType(method: Definition, id: string): string {
  const given = method.type === "query" ? method.parameters : method.input?.schema;
  const input = given ? typeOf(given, id) : "Record<string, never>";
  const output = method.output ? typeOf(method.output.schema, id) : "void";
  return `{ input: ${input}; output: ${output} }`;
}

function readDocuments(pattern: string): Document[] {
  return globSync(join(import.meta.dirname, "../schemas", pattern))
    .toSorted()
    .map((file) => JSON.parse(readFileSync(file, "utf8")));
}

/** JSON Merge Patch, as RFC 7386 has it. */
function patched(base: unknown, patch: unknown): unknown {
  if (typeof patch !== "object" || patch === null || Array.isArray(patch)) return patch;
  const result: Record<string, unknown> = { ...(base as object) };
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete result[key];
    else result[key] = patched(result[key], value);
  }
  return result;
}

// A file in `later` is a lexicon of Tangled's later dialect, or what that changes in the baseline's.
const byId = new Map<string, Document>();
for (const each of [...readDocuments("{dev,sh}/**/*.json"), ...readDocuments("later/**/*.json")])
  byId.set(each.id, patched(byId.get(each.id), each) as Document);
const documents = [...byId.values()];

const interfaces = { Defs: "", Records: "", Queries: "", Procedures: "" };
for (const { id, defs } of documents) {
  for (const [name, definition] of Object.entries(defs)) {
    const key = JSON.stringify(qualified(`#${name}`, id));
    if (definition.type === "query") {
      interfaces.Queries += `  ${key}: ${methodType(definition, id)};\n`;
    } else if (definition.type === "procedure") {
      interfaces.Procedures += `  ${key}: ${methodType(definition, id)};\n`;
    } else {
      interfaces.Defs += `  ${key}: ${typeOf(definition, id)};\n`;
      if (definition.type === "record") interfaces.Records += `  ${key}: Defs[${key}];\n`;
    }
  }
}

const schemas = JSON.stringify(documents, (key, value: unknown) =>
  key === "description" && typeof value === "string" ? undefined : value,
);

writeFileSync(
  join(import.meta.dirname, "generated.ts"),
  [
    "// Generated from ../schemas by generate.ts.",
    'import type { LexiconDoc } from "@atproto/lexicon";',
    ...Object.entries(interfaces).map(([name, body]) => `export interface ${name} {\n${body}}`),
    `export const schemas: LexiconDoc[] = JSON.parse(${JSON.stringify(schemas)});\n`,
  ].join("\n"),
);
