import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { Session } from "@skein/atproto/session";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { errorCode, UserError } from "@skein/runtime/errors";
import { readOrCreate, readTextIfPresent, writeFileAtomically } from "@skein/runtime/files";
import type { Account, Network } from "../network-file.ts";
import type { Layout } from "../up/layout.ts";

export function ensureAccounts(layout: Layout): Promise<Network["accounts"]> {
  return Promise.all([ensureAccount(layout, "demo-owner"), ensureAccount(layout, "demo-guest")]);
}

/** Each part is saved before it is used, so a start that was cut off can be finished. */
async function ensureAccount(layout: Layout, name: string): Promise<Account> {
  const handle = `${name}.test`;
  const password = await readOrCreate(layout.path("accounts", `${name}.password`), () =>
    randomBytes(9).toString("hex"),
  );
  const sshKey = layout.path("accounts", `${name}.key`);
  if (!existsSync(sshKey)) await generateKey(sshKey, handle);

  const didPath = layout.path("accounts", `${name}.did`);
  const did =
    (await readTextIfPresent(didPath)) ?? (await register(layout.url("pds"), handle, password));
  await writeFileAtomically(didPath, did);
  return { handle, did, password, sshKey };
}

async function generateKey(path: string, comment: string): Promise<void> {
  await promisify(execFile)("ssh-keygen", [
    "-q",
    "-t",
    "ed25519",
    "-N",
    "",
    "-C",
    comment,
    "-f",
    path,
  ]).catch((error: unknown) => {
    throw errorCode(error) === "ENOENT"
      ? new UserError("ssh-keygen is missing. Install the openssh-client package.")
      : error;
  });
}

async function register(pdsUrl: string, handle: string, password: string): Promise<string> {
  try {
    const pds = new XrpcClient(pdsUrl, { name: "PDS" });
    return (
      await pds.procedure("com.atproto.server.createAccount", {
        handle,
        password,
        email: `${handle}@example.com`,
      })
    ).did;
  } catch (error) {
    if (!(error instanceof XrpcError && error.message.includes("already taken"))) throw error;
    return (await Session.signIn(pdsUrl, handle, password)).did;
  }
}

/** Done once, so that a key which was removed on purpose stays removed. */
export async function publishKeys(layout: Layout, accounts: Account[]): Promise<void> {
  const done = layout.path("accounts", "keys-published");
  if (existsSync(done)) return;
  for (const { did, password, sshKey } of accounts) {
    const session = await Session.signIn(layout.url("pds"), did, password);
    if ((await session.list("sh.tangled.publicKey")).length > 0) continue;
    const key = (await readFile(`${sshKey}.pub`, "utf8")).trim();
    await session.create("sh.tangled.publicKey", {
      key,
      name: "demo",
      createdAt: new Date().toISOString(),
    });
  }
  await writeFileAtomically(done, "");
}

/** Settings that use the owner's key and trust the knot, without touching `~/.ssh`. */
export async function writeSshConfig(layout: Layout, owner: Account): Promise<void> {
  const hostKey = await readFile(layout.path("knot", "state", "ssh_host_ed25519_key.pub"), "utf8");
  await writeFileAtomically(
    layout.path("known_hosts"),
    `[localhost]:${layout.port("knotSsh")} ${hostKey.trim()}\n`,
  );
  const quoted = (path: string): string => JSON.stringify(path.replaceAll("%", "%%"));
  const lines = [
    `IdentityFile ${quoted(owner.sshKey)}`,
    "IdentitiesOnly yes",
    `UserKnownHostsFile ${quoted(layout.path("known_hosts"))}`,
    "AddressFamily inet",
  ];
  await writeFileAtomically(layout.path("ssh_config"), `${lines.join("\n")}\n`);
}

export function sshCommand(layout: Layout): string {
  return `ssh -F ${shellWord(layout.path("ssh_config"))}`;
}

export function shellWord(text: string): string {
  return /^[\w./=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
