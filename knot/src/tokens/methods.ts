import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { locateRepo } from "../access/locate.ts";
import type { TokenContext } from "./context.ts";
import { createToken, listTokens, revokeToken } from "./store.ts";

export const tokenMethods: XrpcMethod<TokenContext>[] = [
  authedMethod("dev.skein.token.create", async (context: TokenContext, { input, caller }) => {
    const { name, scope, expiresInSeconds } = input;
    const repo = input.repo ? await locateRepo(context, input.repo, caller) : undefined;
    return createToken(context.db, { did: caller, name, scope, repo, expiresInSeconds });
  }),
  authedMethod("dev.skein.token.list", async ({ db }: TokenContext, { caller }) => ({
    tokens: await listTokens(db, caller),
  })),
  authedMethod("dev.skein.token.revoke", ({ db }: TokenContext, { input, caller }) =>
    revokeToken(db, caller, input.id),
  ),
];
