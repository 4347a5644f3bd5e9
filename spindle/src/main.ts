import { addOperatorCommands, runProgram } from "@skein/runtime/operating/commands";
import { VERSION } from "@skein/runtime/version";
import { Command } from "commander";

const program = new Command("spindle").description("Run workflows").version(VERSION);

program
  .command("server", { isDefault: true })
  .description("run the spindle, with settings from the environment")
  .action(async () => {
    const { runSpindle } = await import("./server.ts");
    await runSpindle();
  });

addOperatorCommands(program, async () => (await import("./hosting/hosted.ts")).hosted);

await runProgram(program);
