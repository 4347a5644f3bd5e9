// Where the identity commands find a DID's log, and the user's keys.
import { join } from "node:path";
import { fetchLog, requirePlcDid } from "@skein/plc/identity/directory";
import { listKeys, type OwnKey } from "@skein/plc/identity/keys";
import { Mirror } from "@skein/plc/mirror";
import { parseLog } from "@skein/plc/operations/audit";
import type { LogEntry } from "@skein/plc/operations/line";
import { z } from "zod";
import type { Context } from "../command/context.ts";
import { CliError } from "../errors.ts";
import { configFolder } from "../forge/settings.ts";
import { httpUrl, readJson } from "./shared.ts";

export const directoryFlag = httpUrl.optional().meta({
  description: "the directory or mirror to ask (default: the configured one)",
  placeholder: "url",
  terminalOnly: true,
});

export const sourceFlags = {
  directory: directoryFlag,
  dir: z.string().optional().meta({
    description: "read a mirror's folder instead",
    short: "d",
    placeholder: "folder",
    terminalOnly: true,
  }),
};

export const keysFlag = z.string().optional().meta({
  description: "the folder of your keys (default: plc-keys in Skein's config folder)",
  placeholder: "folder",
});

export function keysFolder(given: string | undefined): string {
  return given ?? join(configFolder(), "plc-keys");
}

export async function ownKeys(folder: string | undefined, context: Context): Promise<OwnKey[]> {
  const keys = await listKeys(keysFolder(folder));
  for (const { path } of keys.filter(({ isExposed }) => isExposed))
    context.note(`Warning: others on this machine can read ${path}; chmod 600 it.`);
  return keys;
}

export async function directoriesOf(
  given: string | undefined,
  context: Context,
): Promise<string[]> {
  return given ? [given] : (await context.forge()).directories();
}

export async function logOf(
  account: string,
  { directory, dir }: { directory?: string; dir?: string },
  context: Context,
): Promise<LogEntry[]> {
  const did = requirePlcDid(
    account.startsWith("did:") ? account : await (await context.forge()).account(account),
  );
  if (!dir) return fetchLog(await directoriesOf(directory, context), did);
  using mirror = new Mirror(dir);
  const log = mirror.auditLog(did);
  if (log.length === 0) throw new CliError("NotFound", `the mirror in ${dir} does not have ${did}`);
  return log;
}

export async function logInFile(path: string, context: Context): Promise<LogEntry[]> {
  return parseLog(await readJson(context, path), path);
}
