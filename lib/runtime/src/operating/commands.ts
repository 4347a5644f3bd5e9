// The operator's commands that every service has. Each loads its code only when it runs.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseEnv } from "node:util";
import type { Command } from "commander";
import type { DatabaseConfig } from "../database/dialects.ts";
import { describeError, UserError } from "../errors.ts";
import type { ServiceDefinition } from "./service-definition.ts";
import type { InitOptions } from "./init.ts";

/** Returns `doctor`, to which a service may add options. */
export function addOperatorCommands<Config extends DatabaseConfig, Tables>(
  program: Command,
  load: () => Promise<ServiceDefinition<Config, Tables>>,
): Command {
  const name = program.name();
  const service = load as unknown as () => Promise<ServiceDefinition>;
  program
    .option(
      "--config <file>",
      "the file of settings, which `init` writes; the environment overrides it",
    )
    .configureHelp({ showGlobalOptions: true })
    .hook("preAction", (_program, command) => {
      const { config } = program.opts<{ config?: string }>();
      if (config && command.name() !== "init") loadSettings(config);
    });

  const init = program
    .command("init")
    .description("write settings and a systemd unit, and print the remaining steps")
    .requiredOption("--hostname <host>", "its public host name")
    .option("--dir <folder>", "where it keeps its data", `/var/lib/skein-${name}`)
    .option(
      "--set <NAME=VALUE>",
      "any other setting; repeatable",
      (pair, all: string[]) => [...all, pair],
      [],
    )
    .action(async (options: InitOptions) =>
      console.log(
        await (await import("./init.ts")).init(await service(), { ...options, ...program.opts() }),
      ),
    );
  if (name !== "appview") init.requiredOption("--owner <account>", "your handle or DID");

  for (const [verb, description] of [
    ["backup", "copy everything to a new folder, while it runs"],
    ["restore", "fill an empty installation from a backup"],
  ] as const) {
    program
      .command(`${verb} <folder>`)
      .description(description)
      .action(async (folder: string) => {
        process.umask(0o077);
        const { backUp, restore } = await import("./backup.ts");
        console.log(await (verb === "backup" ? backUp : restore)(await service(), resolve(folder)));
      });
  }

  return program
    .command("doctor")
    .description(`check this deployment, with the ${name}'s settings and as its user`)
    .action(async (options: Record<string, string>) => {
      const [definition, { runChecks }] = await Promise.all([service(), import("./doctor.ts")]);
      process.exit(await runChecks(definition.checks(definition.readConfig(process.env), options)));
    });
}

/** Ends with a line, not a stack trace, where the operator can mend the fault. */
export async function runProgram(program: Command, argv: string[] = process.argv): Promise<void> {
  await program.parseAsync(argv).catch((error: unknown) => {
    if (!(error instanceof UserError || (error instanceof Error && "code" in error))) throw error;
    console.error(`${program.name()}: ${describeError(error)}`);
    process.exit(1);
  });
}

function loadSettings(path: string): void {
  let bytes;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UserError(`cannot read the settings: ${describeError(error)}`);
  }
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8")
    .decode(bytes)
    .replace(/\r\n?/g, "\n");
  for (const [name, value] of Object.entries(parseEnv(text))) process.env[name] ||= value;
}
