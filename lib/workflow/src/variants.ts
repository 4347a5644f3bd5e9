import { Report } from "./diagnostics.ts";
import { MICROVM } from "./engines.ts";
import { MAX_MANIFEST_BYTES, MAX_MATRIX_BYTES } from "./limits.ts";
import { type Manifest, readManifest } from "./manifest.ts";
import type { Combination } from "./sections/matrix.ts";
import { fillTemplates } from "./templates.ts";
import { type Entry, parseYaml, type Value } from "./yaml-tree.ts";

const MAX_LABEL_CHARS = 100;

/** A variant is one workflow of a pipeline: a whole file, or one combination of its matrix. */
export interface Variant {
  name: string;
  manifest: Manifest;
  /** This is set on a variant of a matrix. */
  combination?: Combination;
}

/** A matrix becomes plain manifests here, so that any spindle can run them. */
export function variantsOf(
  file: string,
  manifest: Manifest,
  report: Report,
  parsed?: Value,
): Variant[] {
  const tree = manifest.matrix.length > 0 ? (parsed ?? parseYaml(manifest.raw, report)) : undefined;
  if (tree?.kind !== "map") return [{ name: file, manifest }];
  const labels = manifest.matrix.map(labelOf);
  const variants: Variant[] = [];
  let bytes = 0;
  for (const [index, combination] of manifest.matrix.entries()) {
    const label = labels[index] ?? "";
    // The file's own report has the warnings already.
    const faults = new Report(report.spindle);
    const plain = writeOut(tree, manifest, combination, faults);
    const raw = flow(plain);
    const size = Buffer.byteLength(raw);
    if (size > MAX_MANIFEST_BYTES || (bytes += size) > MAX_MATRIX_BYTES) {
      const limit = `${MAX_MANIFEST_BYTES / 1024} KiB for a combination, or ${MAX_MATRIX_BYTES / 2 ** 20} MiB for all`;
      const fix = "move long scripts into the repository";
      return (
        report.error(1, `with its matrix written out, the file is over ${limit}; ${fix}`) ?? []
      );
    }
    const read = faults.errors.length === 0 ? readManifest(plain, raw, faults) : undefined;
    for (const { line, message } of faults.errors) report.error(line, `for (${label}), ${message}`);
    if (!read) return [];
    const isUnique = labels.indexOf(label) === labels.lastIndexOf(label);
    const name = `${file} (${label}${isUnique ? "" : `, ${index + 1}`})`;
    variants.push({ name, manifest: read, combination });
  }
  return variants;
}

/** It becomes part of addresses and file names. */
function labelOf({ variables, packages }: Combination): string {
  const parts = [...Object.values(variables), ...packages];
  return parts
    .map((part) => part.replace(/[^\w.+-]+/g, "-"))
    .join(", ")
    .slice(0, MAX_LABEL_CHARS);
}

/** Returns the tree of one combination. Its values keep their lines, for errors. */
function writeOut(
  tree: Value & { kind: "map" },
  manifest: Manifest,
  { variables, packages }: Combination,
  report: Report,
): Value {
  const entries = new Map(tree.entries);
  const line = entries.get("matrix")?.keyLine ?? 1;
  const quotedText = (text: string): Value => ({ kind: "text", line, text, isQuoted: true });
  const entry = (value: Value): Entry => ({ keyLine: line, value });
  const mapOf = (pairs: [string, Entry][]): Value => ({
    kind: "map",
    line,
    entries: new Map(pairs),
  });
  entries.delete("matrix");

  const environment = { ...manifest.environment, ...variables };
  const pairs = Object.entries(environment);
  entries.set(
    "environment",
    entry(mapOf(pairs.map(([key, text]) => [key, entry(quotedText(text))]))),
  );

  const given = entries.get("dependencies")?.value;
  const registries = given?.kind === "map" ? [...given.entries] : [];
  const own = given?.kind === "map" ? given.entries.get("nixpkgs")?.value : given;
  const items = [
    ...packages.map(quotedText),
    ...(own?.kind === "list" ? own.items : own ? [own] : []),
  ];
  const list: Value = { kind: "list", line, items: items.filter(({ kind }) => kind !== "empty") };
  // Tangled's microvm engine reads only a list, and its nixery engine only a map.
  const isFlat = manifest.engine === MICROVM && given?.kind !== "map";
  entries.set(
    "dependencies",
    entry(isFlat ? list : mapOf([...registries, ["nixpkgs", entry(list)]])),
  );
  return fillTemplates({ ...tree, entries }, environment, report);
}

/** Writes YAML in flow style. Numbers and flags stay bare, for parsers that mind their types. */
function flow(value: Value): string {
  if (value.kind === "empty") return value.text;
  if (value.kind === "list")
    return `[${value.items.map((item) => flow(item) || "null").join(", ")}]`;
  if (value.kind === "map") {
    const members = [...value.entries].map(
      ([key, { value: inner }]) => `${JSON.stringify(key)}: ${flow(inner)}`,
    );
    return `{${members.join(", ")}}`;
  }
  const isBare = !value.isQuoted && /^(\d+|true|false)$/.test(value.text);
  return isBare ? value.text : JSON.stringify(value.text);
}
