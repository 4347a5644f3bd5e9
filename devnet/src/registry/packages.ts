import type { Layer, LayerEntry } from "./layer.ts";
import { librariesOf } from "./libraries.ts";
import { Machine } from "./machine.ts";
import { gcc } from "./recipes/gcc.ts";
import { go } from "./recipes/go.ts";
import { library } from "./recipes/library.ts";
import { nodejs, pnpm } from "./recipes/node.ts";
import { plain } from "./recipes/plain.ts";
import { postgresql } from "./recipes/postgresql.ts";
import { python } from "./recipes/python.ts";
import { Missing, type Order, type Recipe } from "./recipes/recipe.ts";
import { cacert, git, ianaEtc, nix, programOrExcuse, tzdata } from "./recipes/system.ts";
import type { StorePath } from "./store-path.ts";

/** By nixpkgs' name, in lower case. The groups are the parts of a version. */
const RECIPES: [RegExp, Recipe][] = [
  [/^cacert$/, cacert],
  [/^gcc(\d+)?$/, gcc],
  [/^git(?:minimal)?$/, git],
  [/^go(?:_(\d+)_(\d+))?$/, go],
  [/^iana-etc$/, ianaEtc],
  [/^nix$/, nix],
  [/^nodejs(?:_(\d+))?$/, nodejs],
  [/^pnpm(?:_(\d+))?$/, pnpm],
  [/^postgresql(?:_(\d+))?$/, postgresql],
  [/^python(3)(\d+)?$/, python],
  [/^tzdata$/, tzdata],
  [/^(?:bzip2|curl|diffutils|gnumake|gnupatch|which|xz|zstd)$/, programOrExcuse],
  [/^\w[\w+-]*\.dev$/, library],
  [/^\w[\w.+-]*$/, programOrLibrary],
];

function programOrLibrary(order: Order): Promise<StorePath> {
  return plain(order).catch((error: unknown) => {
    if (!(error instanceof Missing)) throw error;
    return library(order).catch(() => Promise.reject(error));
  });
}

export class UnknownPackage extends Error {
  readonly package: string;

  constructor(name: string, program: string) {
    super(
      `unknown package "${name}": the local stand-in for Nixery offers this machine's programs, and it has no "${program}". Install it, or use skein up --nixery HOST`,
    );
    this.package = name;
  }
}

/** All that Nixery adds to its packages. */
export function baseLayer(): Layer {
  return new Map<string, LayerEntry>([
    ["/tmp", { folderMode: 0o555 }],
    ["/usr/bin/env", { linkTo: "/bin/env" }],
  ]);
}

/** A package as this machine has it: its store path, those of its libraries, and links to them. */
export async function packageLayer(
  name: string,
  pnpmStore: string,
  toolsFolder?: string,
): Promise<Layer> {
  const [pattern, recipe] = RECIPES.find(([each]) => each.test(name)) ?? [];
  if (!pattern || !recipe) throw new UnknownPackage(name, name);
  const version = pattern.exec(name)?.slice(1).filter(Boolean).join(".") ?? "";
  const machine = new Machine(toolsFolder);
  const built = await recipe({ name, version, machine, pnpmStore }).catch((error: unknown) => {
    throw error instanceof Missing ? new UnknownPackage(name, error.message) : error;
  });
  return new Map([...(await librariesOf(built, machine)), ...built.profile(), ...built.files]);
}
