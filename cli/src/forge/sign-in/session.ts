import { addressingFromPdses } from "@skein/atproto/dialect/addressing";
import { type OwnWrite, Session } from "@skein/atproto/session";
import type { XrpcClient } from "@skein/atproto/xrpc/client";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { CliError } from "../../errors.ts";
import type { Forge } from "../forge.ts";
import { createSession, findPds, passwordClient } from "./password.ts";
import { loadTokens } from "./vault.ts";

export async function openSession(
  forge: Forge,
  onWrite: (write: OwnWrite) => Promise<void>,
): Promise<Session<XrpcClient>> {
  const { credentials } = forge.setup;
  if (!credentials)
    throw new CliError("NotSignedIn", "you are not signed in", {
      hint: "Run skein auth login. For a local network, run skein up and set SKEIN_NETWORK.",
    });
  const addressing = addressingFromPdses((did) => forge.pdsOf(did));
  if (credentials.source === "login") {
    const pds =
      credentials.method === "oauth"
        ? await (await import("./oauth.ts")).oauthClient(forge, credentials)
        : passwordClient(credentials.pds, await loadTokens(credentials), credentials);
    return new Session(credentials, pds, { onWrite, addressing });
  }

  const { source, identifier, did = identifier, password } = credentials;
  const pds = credentials.pds ?? (await findPds(forge, identifier));
  const account = await createSession(pds, did, password).catch((error: unknown) => {
    const isDown =
      source === "network" && error instanceof XrpcError && error.tag === "Unreachable";
    throw isDown
      ? new CliError("Unavailable", error.message, {
          hint: "Start the network with skein up, or npm start.",
        })
      : error;
  });
  return new Session(account, passwordClient(pds, account), { onWrite, addressing });
}
