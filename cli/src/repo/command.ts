import { Command } from "commander";
import type { CreateOptions } from "./create.ts";

export function repoCommand(): Command {
  const repo = new Command("repo").description("manage repositories");
  repo
    .command("create <name>")
    .description("create a repository on the knot, with the spindle attached")
    .option("-d, --description <text>", "a line that says what it is")
    .option("--default-branch <name>", "the branch that a clone checks out")
    .action(async (name: string, options: CreateOptions) =>
      (await import("./create.ts")).create(name, options),
    );
  return repo;
}
