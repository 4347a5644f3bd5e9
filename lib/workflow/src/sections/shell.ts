import { type Field, listOf, text } from "../fields.ts";

/**
 * A shell runs a step's script. The script follows `argv`, or with `isFile` its path replaces each
 * `{0}`.
 */
export interface Shell {
  argv: [string, ...string[]];
  isFile: boolean;
}

/** Lists the programs that take a script as an argument, the flag for it, and the ways to have given it. */
const INLINE: [program: RegExp, flag: string, isGiven: RegExp][] = [
  [/^((ba|da|a|z)?sh|fish|nu|python[\d.]*)$/, "-c", /^(-[a-zA-Z]{0,4}c[a-z]{0,3}|--commands?)$/],
  [/^(node|bun)$/, "-e", /^(-e|-p|-pe|--eval|--print)$/],
  [/^(ruby|perl)$/, "-e", /^-[wlnpa]*[eE]$/],
];

const WORD = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;

/**
 * Quotes hold a word together, and nothing is expanded. It returns nothing if a quote is not
 * closed.
 */
function wordsOf(line: string): string[] | undefined {
  if (line.replace(WORD, "").trim() !== "") return undefined;
  return (line.match(WORD) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

const words = listOf(text);

export const shell: Field<Shell> = {
  schema: words.schema,
  read(value, name, report) {
    const given = words.read(value, name, report) ?? [];
    const argv = value.kind === "list" ? given : wordsOf(given.join(""));
    if (!argv) return report.error(value.line, "`shell` has a quote that is not closed");
    const [program, ...args] = argv;
    if (!program || /^-|\{0\}/.test(program))
      return report.error(value.line, "`shell` must begin with a program, such as `bash -e`");
    if (args.some((arg) => arg.includes("{0}"))) return { argv: [program, ...args], isFile: true };
    const base = program.split("/").at(-1) ?? "";
    const [, flag, isGiven] = INLINE.find(([programs]) => programs.test(base)) ?? [];
    if (!flag) return { argv: [program, ...args, "{0}"], isFile: true };
    const hasFlag = args.some((arg) => isGiven?.test(arg));
    return { argv: [program, ...args, ...(hasFlag ? [] : [flag])], isFile: false };
  },
};
