import { join } from "node:path";
import { keepHeapSmall } from "@skein/runtime/heap";
import { addOperatorCommands, runProgram } from "@skein/runtime/operating/commands";
import { VERSION } from "@skein/runtime/version";
import { Command, Option } from "commander";
import { type GuardOptions, runGuard } from "./guard/guard.ts";
import { formatKeys, type KeysOptions } from "./guard/keys.ts";

const program = new Command("knot").description("Host git repositories").version(VERSION);

function sshdCommand(name: string): Command {
  return program
    .command(name)
    .option("--git-dir <folder>", "the knot's KNOT_REPO_SCAN_PATH", "/home/git")
    .option("--internal-api <url>", "ignored: the knot's socket is found under --git-dir")
    .option("--log-path <file>", "where the guard logs commands (default: GIT_DIR/guard.log)");
}

program
  .command("server", { isDefault: true })
  .description("run the knot, with settings from the environment")
  .action(async () => {
    keepHeapSmall({ tradeSpeed: true });
    const { runKnot } = await import("./server.ts");
    await runKnot();
  });

sshdCommand("keys")
  .description("print the known SSH keys, for sshd's AuthorizedKeysCommand")
  .addOption(
    new Option("-o, --output <format>")
      .choices(["table", "json", "authorized-keys"])
      .default("table"),
  )
  .option("--key <base64>", "print only this key; sshd gives it as %k")
  .action(async (options: KeysOptions) => {
    process.stdout.write(await formatKeys(join(import.meta.dirname, "../bin/knot"), options));
  });

sshdCommand("guard")
  .description("run an SSH command as an account; sshd calls this")
  .requiredOption("--user <did>", "the account")
  .option("--key <base64>", "the key that signed in, which stands for every account that has it")
  .option("--motd-file <file>", "a message to show in place of the knot's")
  .action(async (options: GuardOptions) => process.exit(await runGuard(options)));

program
  .command("import-tangled")
  .description("take over a stopped Tangled knot, with its settings in the environment")
  .option("--dry-run", "say what would be imported, and change nothing")
  .action(async ({ dryRun = false }: { dryRun?: boolean }) => {
    const { importTangled } = await import("./import-tangled/import.ts");
    process.exit(await importTangled(dryRun));
  });

addOperatorCommands(
  program,
  async () => (await import("./hosting/definition.ts")).knotDefinition,
).option("--sshd-config <file>", "sshd's settings", "/etc/ssh/sshd_config");

// Tangled's flags are Go's, with one dash.
const argv = process.argv.map((word) => word.replace(/^-(?=[a-z][a-z-]+(=|$))/, "--"));
await runProgram(program, argv);
