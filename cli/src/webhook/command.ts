import { Command } from "commander";
import type { AddOptions } from "./add.ts";

export function webhookCommand(): Command {
  const webhook = new Command("webhook").description("manage a repository's webhooks");
  webhook
    .command("add <url>")
    .description("have each push posted to a URL")
    .option("--secret <secret>", "the key that signs each delivery (default: a new one)")
    .option("-R, --repo <owner/name>", "the repository (default: this folder's remote)")
    .action(async (url: string, options: AddOptions) =>
      (await import("./add.ts")).add(url, options),
    );
  return webhook;
}
