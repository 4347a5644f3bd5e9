import { Command, Option } from "commander";
import { parseHost } from "../options.ts";
import type { CheckOptions } from "./check.ts";
import type { RunOptions } from "./run.ts";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function ciCommand(): Command {
  const ci = new Command("ci").description("work with workflows");
  ci.command("check [files...]")
    .description("check workflow files, and say which would run (default: .tangled/workflows)")
    .addOption(
      new Option("--event <event>", "the trigger")
        .choices(["push", "pull_request", "manual", "schedule"])
        .default("push"),
    )
    .option("--ref <ref>", "the pushed ref, or a pull request's target branch", "refs/heads/main")
    .option("--changed <path>", "a changed file, for `paths` rules (repeatable)", collect)
    .option("--json", "print the verdicts as JSON")
    .action(async (files: string[], options: CheckOptions) =>
      (await import("./check.ts")).check(files, options),
    );
  ci.command("run [workflow]")
    .description("run the working tree's workflows on this machine's Docker")
    .option("--input <key=value>", "an input, as for a manual run (repeatable)", collect)
    .option("--secret <name>", "pass this environment variable as a secret (repeatable)", collect)
    .option("--nixery <host>", "the source of images", parseHost)
    .action(async (workflow: string | undefined, options: RunOptions) =>
      (await import("./run.ts")).run(workflow, options),
    );
  ci.command("schema")
    .description("print the JSON Schema of a workflow file, for editors")
    .action(async () => {
      const { manifestSchema } = await import("@skein/workflow/manifest");
      console.log(JSON.stringify(manifestSchema, null, 2));
    });
  return ci;
}
