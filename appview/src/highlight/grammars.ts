import type { LanguageRegistration } from "shiki/core";

/** A language that can be highlighted. Its rules are loaded on first use. */
export interface Grammar {
  name: string;
  load(): Promise<{ default: LanguageRegistration[] }>;
}

/** Each is a chunk of its own, loaded by the first file that needs it. */
const GRAMMARS: [name: string, otherNames: string, load: Grammar["load"]][] = [
  ["asm", "s", () => import("@shikijs/langs/asm")],
  ["bat", "cmd", () => import("@shikijs/langs/bat")],
  ["c", "h", () => import("@shikijs/langs/c")],
  ["clojure", "clj cljs edn", () => import("@shikijs/langs/clojure")],
  ["cmake", "cmakelists.txt", () => import("@shikijs/langs/cmake")],
  ["cpp", "cc cxx hh hpp c++", () => import("@shikijs/langs/cpp")],
  ["csharp", "cs", () => import("@shikijs/langs/csharp")],
  ["css", "", () => import("@shikijs/langs/css")],
  ["dart", "", () => import("@shikijs/langs/dart")],
  ["diff", "patch", () => import("@shikijs/langs/diff")],
  ["docker", "dockerfile containerfile", () => import("@shikijs/langs/docker")],
  ["elixir", "ex exs", () => import("@shikijs/langs/elixir")],
  ["elm", "", () => import("@shikijs/langs/elm")],
  ["erlang", "erl hrl", () => import("@shikijs/langs/erlang")],
  ["fish", "", () => import("@shikijs/langs/fish")],
  ["gleam", "", () => import("@shikijs/langs/gleam")],
  ["go", "golang", () => import("@shikijs/langs/go")],
  ["graphql", "gql", () => import("@shikijs/langs/graphql")],
  ["haskell", "hs", () => import("@shikijs/langs/haskell")],
  ["hcl", "tf", () => import("@shikijs/langs/hcl")],
  ["html", "htm", () => import("@shikijs/langs/html")],
  ["ini", "cfg conf service gitmodules editorconfig", () => import("@shikijs/langs/ini")],
  ["java", "", () => import("@shikijs/langs/java")],
  ["javascript", "js cjs mjs jsx", () => import("@shikijs/langs/javascript")],
  ["json", "jsonc flake.lock", () => import("@shikijs/langs/json")],
  ["julia", "jl", () => import("@shikijs/langs/julia")],
  ["kotlin", "kt kts", () => import("@shikijs/langs/kotlin")],
  ["lua", "", () => import("@shikijs/langs/lua")],
  ["make", "mk makefile", () => import("@shikijs/langs/make")],
  ["markdown", "md", () => import("@shikijs/langs/markdown")],
  ["nix", "", () => import("@shikijs/langs/nix")],
  ["ocaml", "ml mli", () => import("@shikijs/langs/ocaml")],
  ["perl", "pl pm", () => import("@shikijs/langs/perl")],
  ["php", "", () => import("@shikijs/langs/php")],
  ["powershell", "ps1", () => import("@shikijs/langs/powershell")],
  ["proto", "", () => import("@shikijs/langs/proto")],
  ["python", "py pyi", () => import("@shikijs/langs/python")],
  ["r", "", () => import("@shikijs/langs/r")],
  ["ruby", "rb gemfile rakefile", () => import("@shikijs/langs/ruby")],
  ["rust", "rs", () => import("@shikijs/langs/rust")],
  ["scala", "sbt", () => import("@shikijs/langs/scala")],
  ["scheme", "scm", () => import("@shikijs/langs/scheme")],
  ["scss", "", () => import("@shikijs/langs/scss")],
  ["shellscript", "sh bash zsh shell console", () => import("@shikijs/langs/shellscript")],
  ["sql", "", () => import("@shikijs/langs/sql")],
  ["svelte", "", () => import("@shikijs/langs/svelte")],
  ["swift", "", () => import("@shikijs/langs/swift")],
  ["toml", "cargo.lock", () => import("@shikijs/langs/toml")],
  ["tsx", "", () => import("@shikijs/langs/tsx")],
  ["typescript", "ts cts mts", () => import("@shikijs/langs/typescript")],
  ["vue", "", () => import("@shikijs/langs/vue")],
  ["xml", "svg xsl plist", () => import("@shikijs/langs/xml")],
  ["yaml", "yml", () => import("@shikijs/langs/yaml")],
  ["zig", "", () => import("@shikijs/langs/zig")],
];

const BY_NAME = new Map<string, Grammar>(
  GRAMMARS.flatMap(([name, others, load]) =>
    [name, ...others.split(" ").filter(Boolean)].map((each) => [each, { name, load }] as const),
  ),
);

/** By a file's name, its extension or its `#!` line. A code fence's label serves as a name. */
export function grammarFor(path: string, firstLine = ""): Grammar | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const program = /^#!\s*\S*\/(?:env\s+)?([a-z]+)/.exec(firstLine)?.[1] ?? "";
  return (
    BY_NAME.get(name) ??
    BY_NAME.get(name.slice(name.lastIndexOf(".") + 1)) ??
    BY_NAME.get(program === "node" ? "js" : program)
  );
}
