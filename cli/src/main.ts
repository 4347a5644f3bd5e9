import { GROUPS } from "./groups.ts";

// A reader such as `head` may leave early.
process.stdout.on("error", () => undefined);

const words = process.argv.slice(2);
if (/^(|-h|--help|help)$/.test(words.join(" "))) {
  // The first thing that anyone runs loads no parser.
  process.stdout.write(`Usage: skein <command> [options]

A git forge on AT Protocol

Commands:
${GROUPS.map(({ name, summary }) => `  ${name.padEnd(14)}${summary}`).join("\n")}

Options:
  -V, --version  print the version
  -h, --help     print help, also after any command

Start with skein auth login, or with skein up for a network of your own.
`);
} else {
  // The next run then skips compiling the same code.
  process.getBuiltinModule("node:module").enableCompileCache();
  await (await import("./program.ts")).runProgram(words);
}
