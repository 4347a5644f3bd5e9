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

await program.parseAsync();
