import * as linguist from "linguist-languages";

interface Language {
  name: string;
  type: string;
  color?: string;
  extensions?: readonly string[];
  filenames?: readonly string[];
}

/** Several languages claim some extensions, and only contents could tell. These win, in order. */
const COMMON = [
  "C",
  "C++",
  "C#",
  "TypeScript",
  "TSX",
  "JavaScript",
  "Markdown",
  "Rust",
  "PHP",
  "HTML",
  "Perl",
  "Objective-C",
  "R",
  "SQL",
  "OCaml",
  "F#",
  "Shell",
  "Scala",
  "Elixir",
  "Assembly",
  "D",
  "Verilog",
  "Scheme",
  "Common Lisp",
  "Lua",
  "Python",
  "Ruby",
  "Go Module",
  "Makefile",
  "GDScript",
  "Nix",
  "Text",
  "JSON",
  "YAML",
  "XML",
  "INI",
];

const languages: Language[] = Object.values(linguist);
const byEnding = new Map<string, Language>();
for (const language of [
  ...COMMON.flatMap((name) => languages.filter((each) => each.name === name)),
  ...languages,
]) {
  for (const ending of [...(language.filenames ?? []), ...(language.extensions ?? [])]) {
    if (!byEnding.has(ending)) byEnding.set(ending, language);
  }
}

/** Data and prose do not count as a repository's languages. */
export function languageOf(path: string): Language | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const language =
    byEnding.get(name) ?? byEnding.get(name.slice(name.lastIndexOf(".")).toLowerCase());
  return language?.type === "programming" || language?.type === "markup" ? language : undefined;
}
