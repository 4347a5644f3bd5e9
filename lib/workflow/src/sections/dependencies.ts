import { quoted } from "../diagnostics.ts";
import { type Field, listOf, refined, text } from "../fields.ts";
import { isTemplate } from "../templates.ts";
import { isFlakeReference } from "./nix.ts";

/** These are the Nix packages that a workflow's steps can use. */
export interface Dependencies {
  /** These packages come from nixpkgs, in the order given. */
  packages: string[];
  /** Installables from other flakes, such as `github:owner/tools#fmt`. */
  flakes: string[];
}

const ATTRIBUTE = /^\w[\w.+-]*$/;

export const packageName: Field<string> = refined(text, (name, line, report) => {
  if (ATTRIBUTE.test(name) || isTemplate(name)) return name;
  return report.error(line, `${quoted(name)} is not a package's name; give one to each item`);
});

export const packageNames: Field<string[]> = listOf(packageName);

/** Reads a package's name, or `flakeref#attr`, or a flake's address for its default package. */
const installables = listOf<string>({
  schema: packageName.schema,
  read(value, name, report) {
    const given = value.kind === "text" ? value.text : "";
    return isInstallable(given) ? given : packageName.read(value, name, report);
  },
});

function isInstallable(given: string): boolean {
  const [flake = "", attribute, ...rest] = given.split("#");
  if (!isFlakeReference(flake) || rest.length > 0) return false;
  if (attribute === undefined) return /^[a-z][a-z+]*:[^\d]/.test(flake);
  return /^\w[\w.+^,-]*$/.test(attribute) || isTemplate(attribute);
}

/** Reads a map from registry to packages, or a plain list of nixpkgs packages. */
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
      const field = registry === "nixpkgs" ? installables : packageNames;
      const names = field.read(entry.value, name, report) ?? [];
      if (registry === "nixpkgs") {
        found.packages = [...new Set(names.filter((each) => !isInstallable(each)))];
        found.flakes.push(...new Set(names.filter(isInstallable)));
      } else if (names.length === 0) found.flakes.push(registry);
      else found.flakes.push(...names.map((each) => `${registry}#${each}`));
    }
    return found;
  },
};
