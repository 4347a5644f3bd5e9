import { resolve } from "node:path";
import { UserError } from "@skein/runtime/errors";
import { fetchKeys, type ListedKey } from "./wire.ts";

/** These are the flags with which sshd or an operator calls `knot keys`. */
export interface KeysOptions {
  output: "table" | "json" | "authorized-keys";
  key?: string;
  gitDir: string;
  logPath?: string;
}

/** Returns what `knot keys` prints. `program` is the path of the `knot` command. */
export async function formatKeys(program: string, options: KeysOptions): Promise<string> {
  const keys = await fetchKeys(options.gitDir, options.key);
  if (options.output === "json") return `${JSON.stringify(keys, null, 2)}\n`;
  if (options.output === "table") return keys.map(({ did, key }) => `${did}  ${key}\n`).join("");
  // sshd uses a key's first line only, so the guard is told the key and finds all its accounts.
  return [...Map.groupBy(keys, ({ key }) => key).values()]
    .flatMap(([first]) => (first ? [authorizedLine(program, options, first)] : []))
    .join("");
}

function authorizedLine(program: string, options: KeysOptions, { did, key }: ListedKey): string {
  // A DID comes from the network, and this line reaches a shell.
  const user = did.replace(/[^\w:.%-]/g, "_");
  const words = [program, "guard", "-git-dir", resolve(options.gitDir), "-user", user];
  words.push("-key", key.slice(key.indexOf(" ") + 1));
  if (options.logPath) words.push("-log-path", resolve(options.logPath));
  return `command="${words.map(shellWord).join(" ")}",restrict,pty ${key}\n`;
}

function shellWord(word: string): string {
  if (/['"\\\n]/.test(word)) throw new UserError(`${word} must not hold a quote or a backslash`);
  return /^[\w:.%/+=-]+$/.test(word) ? word : `'${word}'`;
}
