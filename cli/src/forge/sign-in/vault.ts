// Where a sign-in's tokens are kept.
import { mkdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { AsyncEntry } from "@napi-rs/keyring";
import { describeError, errorCode } from "@skein/runtime/errors";
import { readTextIfPresent, writeFileAtomically } from "@skein/runtime/files";
import { CliError } from "../../errors.ts";
import { poll } from "../poll.ts";
import { configFolder } from "../settings.ts";
import type { Login } from "./login-file.ts";

/** Longer than a renewal can take, so an older lock is from a process that died. */
const STALE_LOCK_MS = 45_000;

type Place = Pick<Login, "did" | "store">;

export const tokenFile = (): string => join(configFolder(), "tokens.json");

async function entryOf(did: string): Promise<AsyncEntry> {
  const { AsyncEntry } = await import("@napi-rs/keyring");
  // The library would otherwise fall back to the kernel's keyring, which a restart empties.
  return new AsyncEntry("skein", did, { linux: { store: "secret-service" } });
}

/** Keeps a new sign-in's tokens in the keychain if there is one, and says where they went. */
export async function keepTokens(did: string, tokens: object): Promise<Login["store"]> {
  try {
    await saveTokens({ did, store: "keychain" }, tokens);
    return "keychain";
  } catch {
    await saveTokens({ did, store: "file" }, tokens);
    return "file";
  }
}

export async function saveTokens({ did, store }: Place, tokens: object): Promise<void> {
  const text = JSON.stringify(tokens);
  await (store === "file"
    ? writeFileAtomically(tokenFile(), text, 0o600)
    : (await entryOf(did)).setPassword(text));
}

export async function loadTokens<Tokens>({ did, store }: Place): Promise<Tokens> {
  const hint = "Sign in again with skein auth login.";
  const reading =
    store === "file"
      ? readTextIfPresent(tokenFile())
      : entryOf(did).then((entry) => entry.getPassword());
  const text = await reading.catch((error: unknown) => {
    throw new CliError(
      "NotSignedIn",
      `cannot read the sign-in from the ${store}: ${describeError(error)}`,
      { hint },
    );
  });
  try {
    return JSON.parse(text ?? "") as Tokens;
  } catch {
    throw new CliError("NotSignedIn", `the sign-in is gone from the ${store}`, { hint });
  }
}

export async function forgetTokens({ did, store }: Place): Promise<void> {
  await (store === "file"
    ? rm(tokenFile(), { force: true })
    : (await entryOf(did)).deletePassword());
}

/** A refresh token counts once, so commands that run together must renew one at a time. */
export async function withTokenLock<Result>(
  work: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const lock = join(configFolder(), "tokens.lock");
  await mkdir(configFolder(), { recursive: true });
  await poll(async () => {
    try {
      await mkdir(lock);
      return true;
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
      const since = await stat(lock).then(({ mtimeMs }) => mtimeMs, Date.now);
      if (Date.now() - since > STALE_LOCK_MS) await rm(lock, { recursive: true, force: true });
      return false;
    }
  }, Infinity);
  try {
    return await work();
  } finally {
    await rm(lock, { recursive: true, force: true });
  }
}
