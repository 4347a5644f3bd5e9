// Signing in through the browser, as a loopback client.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import {
  buildAtprotoLoopbackClientMetadata,
  NodeOAuthClient,
  type NodeSavedSession,
  type NodeSavedState,
} from "@atproto/oauth-client-node";
import { identityResolver } from "@skein/atproto/oauth-client";
import { XrpcClient } from "@skein/atproto/xrpc/client";
import { describeError } from "@skein/runtime/errors";
import { CliError } from "../../errors.ts";
import type { Forge } from "../forge.ts";
import { openInBrowser } from "../../terminal/launch.ts";
import type { Login } from "./login-file.ts";
import { loadTokens, saveTokens, withTokenLock } from "./vault.ts";

/**
 * The rights of an app password. A loopback client's scope travels in the address of the PDS's page,
 * and with every method named, that is too long for a browser to send as the referrer that the PDS needs.
 */
const SCOPE = "atproto transition:generic";
const PATIENCE_MS = 10 * 60_000;

/**
 * These are the tokens of a sign-in through the browser.
 * The scope and the address are part of the client's id, which a renewal must repeat.
 */
export interface OauthTokens {
  scope: string;
  redirect: string;
  session?: NodeSavedSession;
}

async function clientFor(
  forge: Forge,
  { scope, redirect }: OauthTokens,
  store: {
    get(): Promise<NodeSavedSession | undefined>;
    set(session: NodeSavedSession | undefined): Promise<void>;
  },
): Promise<NodeOAuthClient> {
  const attempts = new Map<string, NodeSavedState>();
  return new NodeOAuthClient({
    clientMetadata: buildAtprotoLoopbackClientMetadata({ scope, redirect_uris: [redirect] }),
    allowHttp: forge.dev,
    identityResolver: identityResolver(await forge.identity()),
    requestLock: (_name, work) => withTokenLock(work),
    stateStore: {
      get: (key) => attempts.get(key),
      set: (key, state) => void attempts.set(key, state),
      del: (key) => void attempts.delete(key),
    },
    sessionStore: {
      get: store.get,
      set: (_did, session) => store.set(session),
      del: () => store.set(undefined),
    },
  });
}

export async function authorize(
  forge: Forge,
  did: string,
  signal: AbortSignal,
): Promise<{ pds: string; tokens: OauthTokens }> {
  const server = createServer().listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    const redirect = `http://127.0.0.1:${(server.address() as AddressInfo).port}/callback`;
    const tokens: OauthTokens = { scope: SCOPE, redirect };
    const client = await clientFor(forge, tokens, {
      get: async () => tokens.session,
      set: async (session) => void (tokens.session = session),
    });
    const url = String(await client.authorize(did));
    forge.note(`Finish signing in at:\n${url}`);
    openInBrowser(url);

    const session = await new Promise<Awaited<ReturnType<typeof client.restore>>>(
      (resolve, reject) => {
        AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]).addEventListener("abort", () =>
          reject(new Error("the browser did not come back")),
        );
        server.on("request", (request, response) => {
          const query = URL.parse(request.url ?? "", redirect)?.searchParams;
          if (!query?.has("state")) return void response.writeHead(404).end();
          response.setHeader("content-type", "text/plain; charset=utf-8");
          client.callback(query).then(
            (answer) =>
              response.end("You are signed in. Go back to the terminal.", () =>
                resolve(answer.session),
              ),
            (error: unknown) =>
              response
                .writeHead(400)
                .end("That did not sign you in. The terminal says why.", () => reject(error)),
          );
        });
      },
    );
    if (session.did !== did) throw new Error(`the browser signed in as ${session.did}`);
    return { tokens, pds: new URL((await session.getTokenInfo(false)).aud).origin };
  } catch (error) {
    throw error instanceof CliError
      ? error
      : new CliError("NotSignedIn", `not signed in: ${describeError(error)}`);
  } finally {
    server.close().closeAllConnections();
  }
}

async function savedClient(forge: Forge, login: Login): Promise<NodeOAuthClient> {
  const tokens = await loadTokens<OauthTokens>(login);
  return clientFor(forge, tokens, {
    get: async () => (await loadTokens<OauthTokens>(login)).session,
    set: (session) => saveTokens(login, { ...tokens, session }),
  });
}

export async function oauthClient(forge: Forge, login: Login): Promise<XrpcClient> {
  const session = await (
    await savedClient(forge, login)
  )
    .restore(login.did)
    .catch((error: unknown) => {
      throw new CliError(
        "NotSignedIn",
        `the PDS did not renew this sign-in: ${describeError(error)}`,
        { hint: "Sign in again with skein auth login." },
      );
    });
  return new XrpcClient(login.pds, {
    name: "PDS",
    fetch: (url, init) => session.fetchHandler(String(url), init),
  });
}

export async function revokeOauth(forge: Forge, login: Login): Promise<void> {
  await (await savedClient(forge, login)).revoke(login.did);
}
