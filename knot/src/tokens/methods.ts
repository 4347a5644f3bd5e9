import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import type { KnotContext } from "../context.ts";
import { locateRepo } from "../repos/locate.ts";
import { createToken, listTokens, revokeToken } from "./store.ts";

export const tokenMethods: XrpcMethod<KnotContext>[] = [
  authedMethod("dev.skein.token.create", async (context: KnotContext, { input, caller }) => {
    const { name, scope, expiresInSeconds } = input;
    const repo = input.repo ? await locateRepo(context, input.repo, caller) : undefined;
    return createToken(context.db, { did: caller, name, scope, repo, expiresInSeconds });
  }),
  authedMethod("dev.skein.token.list", async ({ db }: KnotContext, { caller }) => ({
    tokens: await listTokens(db, caller),
  })),
  authedMethod("dev.skein.token.revoke", ({ db }: KnotContext, { input, caller }) =>
    revokeToken(db, caller, input.id),
  ),
];
