import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { Socket } from "node:net";
import { spawnService } from "@skein/git/transport";
import { UserError } from "@skein/runtime/errors";
import { printableLine } from "@skein/runtime/terminal";
import { authorizePush } from "../access/authorize.ts";
import type { Visitor } from "../access/levels.ts";
import { locateRepo, RepoNotFound } from "../access/locate.ts";
import { type Client, relay, write, writeLines } from "../client.ts";
import { authenticateLfs } from "../lfs/authenticate.ts";
import { readMotd } from "../motd.ts";
import { receivePush } from "../push/receive.ts";
import { mebibytes } from "../repos/quota.ts";
import type { TokenContext } from "../tokens/context.ts";
import { browse } from "./browser/browse.ts";
import { runKnotCommand } from "./commands/run.ts";
import { parseCommand } from "./parse-command.ts";

/** Runs one SSH command to its last byte of output, and returns its exit code. */
export async function runCommand(
  context: TokenContext,
  visitor: Visitor,
  command: string,
  client: Client,
): Promise<number> {
  try {
    return await (command.trim() === ""
      ? welcome(context, visitor, client)
      : dispatch(context, visitor, command, client));
  } catch (error) {
    if (!(error instanceof UserError)) context.log.error({ err: error }, "ssh command failed");
    const lines = [
      error instanceof UserError ? error.message : "the knot failed, and its log says why",
    ];
    if (error instanceof RepoNotFound && visitor.accounts.length === 0)
      lines.push(unknownKeys(context));
    await writeLines(client, client.errors, lines);
    return 1;
  }
}

async function dispatch(
  context: TokenContext,
  visitor: Visitor,
  text: string,
  client: Client,
): Promise<number> {
  const firstWords = context.sshCommands.map(({ name }) => name.replace(/ .*/, ""));
  const command = parseCommand(text, firstWords);
  if (command.service === "knot") return runKnotCommand(context, visitor, command.words, client);
  const repo = await locateRepo(context, command.path, visitor);
  if (command.service === "lfs-authenticate") {
    const answer = await authenticateLfs(context, repo, visitor, command.operation);
    await write(client.output, `${JSON.stringify(answer)}\n`, client.signal);
    return 0;
  }

  const { protocol } = client;
  const pushers =
    command.service === "receive-pack" && (await authorizePush(context, repo, visitor));
  await writeLines(client, client.errors, await motdFor(context, client));
  if (pushers)
    return receivePush(context, { repo, pushers, protocol }, (git) =>
      relayPush(context, git, client),
    );
  return relay(spawnService(command.service, repo.folder, { protocol }), client);
}

/** Git refuses a pack that is too large without saying what the limit is. */
async function relayPush(
  { config: { maxPushBytes } }: Pick<TokenContext, "config">,
  git: ChildProcessWithoutNullStreams,
  client: Client,
): Promise<number> {
  const exitCode = await relay(git, client);
  if ((git.stdin as Socket).bytesWritten > maxPushBytes) {
    const limit = `this knot takes at most ${mebibytes(maxPushBytes)} in one push`;
    await writeLines(client, client.errors, [`note: ${limit}; push older commits first`]);
  }
  return exitCode;
}

/** Without a terminal this fails, as other git hosts do, since there is no shell to give. */
async function welcome(
  context: Pick<TokenContext, "db" | "config" | "identity">,
  visitor: Visitor,
  client: Client,
): Promise<number> {
  const [did] = visitor.accounts;
  const hello = did
    ? `Hi @${await context.identity.displayName(did)}! You've successfully authenticated.`
    : `Hi! ${unknownKeys(context)}`;
  const motd = await motdFor(context, client);
  if (client.terminal) {
    await browse(context, visitor, client, [hello, ...motd].map(printableLine).join("  "));
    return 0;
  }
  const hint = "This knot has no shell; `help` lists its commands.";
  await writeLines(client, client.errors, [...motd, `${hello} ${hint}`]);
  return 1;
}

async function motdFor(
  { config }: Pick<TokenContext, "config">,
  client: Client,
): Promise<string[]> {
  return client.motd?.length ? client.motd : readMotd(config.motdFile);
}

function unknownKeys({ config }: Pick<TokenContext, "config">): string {
  return `${config.hostname} knows none of the SSH keys that you offered.`;
}
