import { spawnService } from "@skein/git/transport";
import { UserError } from "@skein/runtime/errors";
import { printableLine } from "@skein/runtime/terminal";
import { authorizePush } from "../access/authorize.ts";
import type { Visitor } from "../access/levels.ts";
import type { KnotContext } from "../context.ts";
import { receivePush } from "../push/receive.ts";
import { locateRepo } from "../repos/locate.ts";
import { type Client, relay, write } from "./client.ts";
import { parseCommand } from "./parse-command.ts";

/** Runs one SSH command to its last byte of output, and returns its exit code. */
export async function runCommand(
  context: KnotContext,
  visitor: Visitor,
  command: string,
  client: Client,
): Promise<number> {
  try {
    if (command.trim() === "") throw new UserError(await greeting(context, visitor));
    const { service, path } = parseCommand(command);
    const repo = await locateRepo(context, path, visitor);
    const { protocol } = client;
    if (service === "upload-pack")
      return await relay(spawnService(service, repo.folder, { protocol }), client);
    const [pusherDid] = await authorizePush(context, repo, visitor);
    return await receivePush(context, { repo, pusherDid, protocol }, (git) => relay(git, client));
  } catch (error) {
    if (!(error instanceof UserError)) context.log.error({ err: error }, "ssh command failed");
    const message =
      error instanceof UserError ? error.message : "the knot failed, and its log says why";
    await write(client.errors, `${printableLine(message)}\n`, client.signal);
    return 1;
  }
}

async function greeting(
  { identity, config }: KnotContext,
  { accounts: [did] }: Visitor,
): Promise<string> {
  if (!did) return `Hi! ${config.hostname} knows none of the SSH keys that you offered.`;
  return `Hi @${await identity.displayName(did)}! You've successfully authenticated. This knot has no shell.`;
}
