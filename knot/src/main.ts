import { VERSION } from "@skein/runtime/version";
import { Command } from "commander";

const program = new Command("knot").description("Host git repositories").version(VERSION);

program
  .command("server", { isDefault: true })
  .description("run the knot, with settings from the environment")
  .action(async () => {
    const { runKnot } = await import("./server.ts");
    await runKnot();
  });

await program.parseAsync();
