import { keepHeapSmall } from "@skein/runtime/heap";
import { addOperatorCommands, runProgram } from "@skein/runtime/operating/commands";
import { VERSION } from "@skein/runtime/version";
import { Command } from "commander";

const program = new Command("spindle").description("Run workflows").version(VERSION);

program
  .command("server", { isDefault: true })
  .description("run the spindle, with settings from the environment")
  .action(async () => {
    keepHeapSmall();
    const { runSpindle } = await import("./server.ts");
    await runSpindle();
  });

program
  .command("import-tangled")
  .description("take over a stopped Tangled spindle, with its settings in the environment")
  .option("--dry-run", "say what would be imported, and change nothing")
  .action(async ({ dryRun = false }: { dryRun?: boolean }) => {
    const { importTangled } = await import("./import-tangled/import.ts");
    process.exit(await importTangled(dryRun));
  });

addOperatorCommands(
  program,
  async () => (await import("./hosting/definition.ts")).spindleDefinition,
);

await runProgram(program);
