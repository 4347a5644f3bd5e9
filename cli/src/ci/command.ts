import { Command, Option } from "commander";
import type { CheckOptions } from "./check.ts";

export function ciCommand(): Command {
  const ci = new Command("ci").description("work with workflows");
  ci.command("check [files...]")
    .description("check workflow files, and say which would run (default: .tangled/workflows)")
    .addOption(
      new Option("--event <event>", "the trigger")
        .choices(["push", "pull_request", "manual"])
        .default("push"),
    )
    .option("--ref <ref>", "the pushed ref, or a pull request's target branch", "refs/heads/main")
    .option("--json", "print the verdicts as JSON")
    .action(async (files: string[], options: CheckOptions) =>
      (await import("./check.ts")).check(files, options),
    );
  return ci;
}
