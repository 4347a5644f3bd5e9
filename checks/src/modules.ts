import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync, Visitor } from "oxc-parser";

/** A source file and the files of this repository that it imports, all as paths from the root. */
export interface Module {
  path: string;
  imports: string[];
  /** Whether it only keeps a released path working, for programs outside the repository. */
  isForwarder: boolean;
}

const FORWARDER = "// A released path";

export function readModules(root: string): Module[] {
  return globSync("{*,lib/*}/src/**/*.{ts,tsx}", { cwd: root })
    .toSorted()
    .map((path) => parseModule(path, readFileSync(join(root, path), "utf8")));
}

/** Imports of types count too: a folder that names another's types depends on it. */
export function parseModule(path: string, text: string): Module {
  const specifiers: unknown[] = [];
  const note = ({ source }: { source: object | null }): void => {
    if (source && "value" in source) specifiers.push(source.value);
  };
  new Visitor({
    ImportDeclaration: note,
    ImportExpression: note,
    ExportAllDeclaration: note,
    ExportNamedDeclaration: note,
    TSImportType: note,
  }).visit(parseSync(path, text).program);
  const imports = specifiers.flatMap((specifier) => resolve(path, String(specifier)) ?? []);
  return { path, imports: [...new Set(imports)], isForwarder: text.startsWith(FORWARDER) };
}

const LIBRARY = /^(atproto|forge|git|runner|runtime|workflow)$/;

function resolve(importer: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) return join(dirname(importer), specifier);
  const [, name, rest] = /^@skein\/([^/]+)\/(.+)$/.exec(specifier) ?? [];
  return name && `${LIBRARY.test(name) ? "lib/" : ""}${name}/src/${rest}.ts`;
}
