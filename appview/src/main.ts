import { keepHeapSmall } from "@skein/runtime/heap";
import { addOperatorCommands, runProgram } from "@skein/runtime/operating/commands";
import { VERSION } from "@skein/runtime/version";
import { Command } from "commander";

const program = new Command("appview").description("Serve the web UI").version(VERSION);

program
  .command("server", { isDefault: true })
  .description("run the appview, with settings from the environment")
  .action(async () => {
    keepHeapSmall();
    const { runAppview } = await import("./server.ts");
    await runAppview();
  });

program
  .command("reindex [accounts...]")
  .description("read accounts' records again (default: every account)")
  .action(async (accounts: string[]) => {
    const { reindex, withContext } = await import("./operator.ts");
    await withContext((context) => reindex(context, accounts));
  });

for (const verb of ["hide", "show"]) {
  program
    .command(`${verb} <name>`)
    .description(`${verb} an account, or a repository as OWNER/NAME`)
    .action(async (name: string) => {
      const { hide, withContext } = await import("./operator.ts");
      await withContext((context) => hide(context, name, verb === "hide"));
    });
}

addOperatorCommands(
  program,
  async () => (await import("./hosting/definition.ts")).appviewDefinition,
);

await runProgram(program);
