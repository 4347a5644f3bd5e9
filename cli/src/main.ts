import { XrpcError } from "@skein/atproto/xrpc/error";
import { describeError, UserError } from "@skein/runtime/errors";
import { VERSION } from "@skein/runtime/version";
import { Command } from "commander";
import { ciCommand } from "./ci/command.ts";
import { repoCommand } from "./repo/command.ts";
import { upCommand } from "./up/command.ts";
import { webhookCommand } from "./webhook/command.ts";

// Each command imports its action when it runs, so that no other command pays for it.
const program = new Command("skein").description("A git forge on AT Protocol").version(VERSION);
for (const command of [upCommand(), repoCommand(), ciCommand(), webhookCommand()])
  program.addCommand(command);

// A reader such as `head` may leave early.
process.stdout.on("error", () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  const isSystemError = error instanceof Error && "syscall" in error;
  const expected = error instanceof UserError || error instanceof XrpcError || isSystemError;
  console.error("skein:", expected ? describeError(error) : error);
  process.exitCode = 1;
}
