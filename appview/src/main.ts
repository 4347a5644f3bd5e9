import { VERSION } from "@skein/runtime/version";
import { Command } from "commander";

const program = new Command("appview").description("Serve the web UI").version(VERSION);

program
  .command("server", { isDefault: true })
  .description("run the appview, with settings from the environment")
  .action(async () => {
    const { runAppview } = await import("./server.ts");
    await runAppview();
  });

await program.parseAsync();
