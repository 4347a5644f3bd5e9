import { quoted } from "../diagnostics.ts";
import { type Field, listOf, refined, text } from "../fields.ts";

export interface Dependencies {
  /** From nixpkgs, in the order given. */
  packages: string[];
  /** Installables from other flakes, such as `github:owner/tools#fmt`. */
  flakes: string[];
}

export const packageNames: Field<string[]> = listOf(
  refined(text, (name, line, report) => {
    if (/^\w[\w.+-]*$/.test(name)) return name;
    return report.error(line, `${quoted(name)} is not a package's name; give one to each item`);
  }),
);

/** A map from registry to packages, or a plain list of nixpkgs packages. */
export const dependencies: Field<Dependencies> = {
  schema: {
    anyOf: [
      { type: "object", additionalProperties: { anyOf: [packageNames.schema, { type: "null" }] } },
      packageNames.schema,
    ],
  },
  read(value, name, report) {
    const registries = value.kind === "map" ? value.entries : [["nixpkgs", { value }] as const];
    const found: Dependencies = { packages: [], flakes: [] };
    for (const [registry, entry] of registries) {
      const names = packageNames.read(entry.value, name, report) ?? [];
      if (registry === "nixpkgs") found.packages = [...new Set(names)];
      else if (names.length === 0) found.flakes.push(registry);
      else found.flakes.push(...names.map((each) => `${registry}#${each}`));
    }
    return found;
  },
};
