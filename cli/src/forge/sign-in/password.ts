import { XrpcClient } from "@skein/atproto/xrpc/client";
import type { PdsCredentials } from "@skein/atproto/xrpc/pds-methods";
import { CliError } from "../../errors.ts";
import type { Forge } from "../forge.ts";
import { isLoopback } from "../settings.ts";
import type { Login } from "./login-file.ts";
import { loadTokens, saveTokens, withTokenLock } from "./vault.ts";

const RENEW_EARLY_MS = 60_000;

export type PasswordTokens = Pick<PdsCredentials, "accessJwt" | "refreshJwt">;

/** The setting, or else the PDS that the account's DID document names. */
export async function findPds(forge: Forge, identifier: string): Promise<string> {
  const url = forge.settings.pds ?? (await pdsInDocument(forge, await forge.account(identifier)));
  if (!url) throw new CliError("NotFound", `${identifier} names no PDS`);
  if (url.startsWith("https:") || isLoopback(url) || forge.settings.dev) return new URL(url).origin;
  throw new CliError("InvalidInput", `a password is not sent to ${url}, which is not https`);
}

/** A mirror that lags could name a PDS that the account has left. */
async function pdsInDocument(forge: Forge, did: string): Promise<string | undefined> {
  const identity = await forge.identity();
  return (await identity.trustedDocument(did)) && identity.pdsUrl(did);
}

export function createSession(
  pds: string,
  identifier: string,
  password: string,
): Promise<PdsCredentials> {
  return new XrpcClient(pds, { name: "PDS" }).procedure("com.atproto.server.createSession", {
    identifier,
    password,
  });
}

/** A client that renews its tokens before they run out. Without a login, they stay in memory. */
export function passwordClient(pds: string, first: PasswordTokens, login?: Login): XrpcClient {
  let tokens = first;
  const renew = async (old: PasswordTokens): Promise<PasswordTokens> => {
    if (isFresh(old)) return old;
    const { accessJwt, refreshJwt } = await withRefreshToken(pds, old).procedure(
      "com.atproto.server.refreshSession",
      undefined,
    );
    if (login) await saveTokens(login, { accessJwt, refreshJwt });
    return { accessJwt, refreshJwt };
  };
  return new XrpcClient(pds, {
    name: "PDS",
    async token() {
      if (!isFresh(tokens))
        tokens = await (login
          ? withTokenLock(async () => renew(await loadTokens(login)))
          : renew(tokens));
      return tokens.accessJwt;
    },
  });
}

export async function revokePassword(login: Login): Promise<void> {
  await withRefreshToken(login.pds, await loadTokens(login)).procedure(
    "com.atproto.server.deleteSession",
    undefined,
  );
}

function withRefreshToken(pds: string, { refreshJwt }: PasswordTokens): XrpcClient {
  return new XrpcClient(pds, { name: "PDS", token: () => refreshJwt });
}

function isFresh({ accessJwt }: PasswordTokens): boolean {
  try {
    const { exp } = JSON.parse(
      Buffer.from(accessJwt.split(".")[1] ?? "", "base64url").toString(),
    ) as { exp: number };
    return exp * 1000 > Date.now() + RENEW_EARLY_MS;
  } catch {
    return false;
  }
}
