import { parseRepoUri } from "@skein/atproto/names";
import { claimedRepo, FETCH_ONE } from "@skein/atproto/service-auth";
import { XrpcError } from "@skein/atproto/xrpc/error";
import { UserError } from "@skein/runtime/errors";
import type { NextFunction, Request, Response } from "express";
import { authorizePush } from "../access/authorize.ts";
import { accountsWithKey } from "../access/keys.ts";
import type { Visitor } from "../access/levels.ts";
import { locateRepo, RepoNotFound } from "../access/locate.ts";
import { activeAmong } from "../repos/inactive-accounts.ts";
import type { Repo } from "../repos/store.ts";
import type { TokenContext } from "../tokens/context.ts";
import { findToken, TOKEN_PREFIX } from "../tokens/store.ts";

const DID_PATH = /^(\/did(?::|%3A)[^/]+)(?=\/(?:info\/lfs\/|(?:info\/refs|git-[a-z-]+)(?:\?|$)))/i;
/** No repository has this name. */
const NO_NAME = "@";
const FETCH = "dev.skein.repo.fetch";

/** A 401, on which git asks for a name and password and tries again. */
export class CredentialsNeeded extends UserError {}

export type RepoRequest<Params = object> = Request<{ owner: string; name: string } & Params>;

/** A request that has passed the access check names this repository and this visitor. */
export interface Opened {
  repo: Repo;
  visitor: Visitor;
}

/** Gives a path that starts with a repository's own DID the two parts that the routes expect. */
export function routeDidPaths(request: Request, _response: Response, next: NextFunction): void {
  request.url = request.url.replace(DID_PATH, `$1/${NO_NAME}`);
  next();
}

export async function openToRead(
  context: Pick<TokenContext, "db" | "config" | "auth" | "identity">,
  request: RepoRequest,
): Promise<Opened> {
  const visitor = await identify(context, request.get("authorization"));
  const { owner, name } = request.params;
  const path = name === NO_NAME ? owner : `${owner}/${name}`;
  const repo = await locateRepo(context, path, visitor).catch((error: unknown) => {
    // An absent repository asks for credentials too, or a private one could be told from it.
    if (!(error instanceof RepoNotFound) || visitor.accounts.length > 0) throw error;
    throw new CredentialsNeeded(
      `${error.message}. If it is private, give a token as the password.`,
    );
  });
  return { repo, visitor };
}

export async function openToWrite(
  context: TokenContext,
  request: RepoRequest,
): Promise<Opened & { pushers: [string, ...string[]] }> {
  const { repo, visitor } = await openToRead(context, request);
  if (visitor.accounts.length === 0) {
    throw new CredentialsNeeded(
      `Writing over HTTP needs an access token as the password. To make one, run:\n` +
        `  ssh ${context.config.sshUrl} token create NAME --scope write`,
    );
  }
  return { repo, visitor, pushers: await authorizePush(context, repo, visitor) };
}

/** Takes an access token as a Bearer or in either half of Basic, or a service-auth token to read. */
async function identify(
  { db, auth }: Pick<TokenContext, "db" | "auth">,
  header: string | undefined,
): Promise<Visitor> {
  if (!header) return { accounts: [] };
  const [scheme = "", value = ""] = header.split(/ +/);
  const isBasic = scheme.toLowerCase() === "basic";
  const parts = isBasic ? Buffer.from(value, "base64").toString().split(":") : [value];
  const secret = parts.map((part) => part.trim()).findLast((part) => part.startsWith(TOKEN_PREFIX));
  if (!secret && !isBasic) {
    return identifyService(auth, header).catch((error: unknown) => {
      throw error instanceof XrpcError ? new CredentialsNeeded(error.message) : error;
    });
  }
  const token = secret && (await findToken(db, secret));
  if (!token || (token.sshKey && !(await accountsWithKey(db, token.sshKey)).includes(token.did)))
    throw new CredentialsNeeded(
      "The password is not an access token, or it has expired or been revoked.",
    );
  if ((await activeAmong(db, [token.did])).length === 0)
    throw new CredentialsNeeded("The token's account is deactivated, taken down or deleted.");
  return { accounts: [token.did], scope: { level: token.scope, repo: token.repo } };
}

/** A spindle gives its steps a token that is held to their own repository. */
async function identifyService(auth: TokenContext["auth"], header: string): Promise<Visitor> {
  const repo = parseRepoUri(claimedRepo(header) ?? "");
  const did = await auth.verify(header, repo ? FETCH_ONE : FETCH, { once: false });
  return { accounts: [did], scope: { level: "read", repo } };
}
