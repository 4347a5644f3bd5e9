import { VERSION } from "@skein/runtime/version";
import { Command, CommanderError } from "commander";
import { GROUPS } from "./groups.ts";

/** Loads the group that the first word names, and runs the command. */
export async function runProgram(typed: string[]): Promise<void> {
  const words = typed[0] === "help" ? [...typed.slice(1), "--help"] : typed;
  const program = new Command("skein")
    .version(VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  for (const { name, summary } of GROUPS) program.command(name).description(summary);
  try {
    const group = GROUPS.find(({ name, aliases = [] }) =>
      [name, ...aliases].includes(words[0] ?? ""),
    );
    if (!group) return void (await program.parseAsync(words, { from: "user" }));
    const [{ commands }, { runFromTerminal }] = await Promise.all([
      group.load(),
      import("./from-terminal.ts"),
    ]);
    await runFromTerminal(program, commands, words.with(0, group.name));
  } catch (error) {
    if (!(error instanceof CommanderError && error.exitCode === 0))
      (await import("./output/failure.ts")).reportFailure(error, words);
  }
}
