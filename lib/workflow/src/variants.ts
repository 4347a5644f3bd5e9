import { Report } from "./diagnostics.ts";
import { type Manifest, parseManifest } from "./manifest.ts";
import type { Combination } from "./sections/matrix.ts";
import { parseYaml, type Value } from "./yaml-tree.ts";

const MAX_LABEL_CHARS = 100;

/** One workflow of a pipeline. */
export interface Variant {
  name: string;
  manifest: Manifest;
}

/** A matrix becomes plain manifests here, so that any spindle can run them. */
export function variantsOf(file: string, manifest: Manifest, report: Report): Variant[] {
  const tree = manifest.matrix.length > 0 ? parseYaml(manifest.raw, report) : undefined;
  if (tree?.kind !== "map") return [{ name: file, manifest }];
  const labels = manifest.matrix.map(labelOf);
  return manifest.matrix.flatMap(({ variables, packages }, index) => {
    const members = new Map([...tree.entries].map(([key, { value }]) => [key, flow(value)]));
    members.delete("matrix");
    members.set("environment", JSON.stringify({ ...manifest.environment, ...variables }));
    const given = tree.entries.get("dependencies")?.value;
    const registries = given?.kind === "map" ? [...given.entries] : [];
    const dependencies = new Map(registries.map(([key, { value }]) => [key, flow(value)]));
    dependencies.set("nixpkgs", JSON.stringify([...packages, ...manifest.packages]));
    members.set("dependencies", flowMap(dependencies));

    const faults = new Report();
    const plain = parseManifest(flowMap(members), faults);
    if (!plain)
      return report.error(1, `with its matrix written out, ${faults.errors[0]?.message}`) ?? [];
    const label = labels[index] ?? "";
    const isUnique = labels.indexOf(label) === labels.lastIndexOf(label);
    return { name: `${file} (${label}${isUnique ? "" : `, ${index + 1}`})`, manifest: plain };
  });
}

/** It becomes part of addresses and file names. */
function labelOf({ variables, packages }: Combination): string {
  const parts = [...Object.values(variables), ...packages];
  return parts
    .map((part) => part.replace(/[^\w.+-]+/g, "-"))
    .join(", ")
    .slice(0, MAX_LABEL_CHARS);
}

/** YAML in flow style. Numbers and flags stay bare, for parsers that mind their types. */
function flow(value: Value): string {
  if (value.kind === "empty") return value.text;
  if (value.kind === "list")
    return `[${value.items.map((item) => flow(item) || "null").join(", ")}]`;
  if (value.kind === "map")
    return flowMap(new Map([...value.entries].map(([key, entry]) => [key, flow(entry.value)])));
  return /^(\d+|true|false)$/.test(value.text) ? value.text : JSON.stringify(value.text);
}

function flowMap(members: Map<string, string>): string {
  return `{${[...members].map(([key, text]) => `${JSON.stringify(key)}: ${text}`).join(", ")}}`;
}
