import { enableCompileCache } from "node:module";
import { VERSION } from "@skein/runtime/version";
import { Command, CommanderError } from "commander";
import { GROUPS } from "./groups.ts";

// The next run then skips compiling the same code.
enableCompileCache();

const words = process.argv.slice(2);
const program = new Command("skein")
  .description("A git forge on AT Protocol")
  .version(VERSION)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: () => undefined });
for (const { name, summary, aliases = [] } of GROUPS)
  program.command(name).description(summary).aliases(aliases);

// A reader such as `head` may leave early.
process.stdout.on("error", () => undefined);

try {
  if (words[0] === "help") words.push(...words.splice(0).slice(1), "--help");
  // What gh calls runs.
  if (words[0] === "run") words[0] = "ci";
  const group = GROUPS.find(({ name, aliases = [] }) =>
    [name, ...aliases].includes(words[0] ?? ""),
  );
  if (group) {
    const [{ commands }, { runFromTerminal }] = await Promise.all([
      group.load(),
      import("./command/from-terminal.ts"),
    ]);
    await runFromTerminal(program, commands, words);
  } else await program.parseAsync(words, { from: "user" });
} catch (error) {
  if (!(error instanceof CommanderError && error.exitCode === 0))
    (await import("./output/failure.ts")).reportFailure(error, words);
}
