import { parseDuration } from "@skein/runtime/duration";
import { UserError } from "@skein/runtime/errors";
import { requireAccount } from "../access/authorize.ts";
import { chooseAccount } from "../access/choose-account.ts";
import { locateRepo } from "../access/locate.ts";
import { writeLines } from "../client.ts";
import type { Invocation, KnotCommand } from "../core/command.ts";
import type { TokenContext } from "./context.ts";
import { createToken, listTokens, revokeToken } from "./store.ts";

export const tokenCommands: KnotCommand<TokenContext>[] = [
  {
    name: "token create",
    usage: "NAME [--scope read|write] [--expires 30d] [--repo REPO] [--as HANDLE]",
    async run(invocation) {
      const { context, client, args, options } = invocation;
      const { scope = "read", expires = "30d" } = options;
      if (scope !== "read" && scope !== "write") throw new UserError("--scope is read or write");
      const lifetimeMs = parseDuration(expires);
      if (!lifetimeMs) throw new UserError("--expires is a duration, such as 12h or 30d");
      const did = await accountOf(invocation);
      const { token, secret } = await createToken(context.db, {
        did,
        scope,
        name: args[0] ?? "",
        repo: options.repo ? await locateRepo(context, options.repo, did) : undefined,
        expiresInSeconds: lifetimeMs / 1000,
      });
      await writeLines(client, client.errors, [
        `Token ${token.id} can ${scope} until ${token.expiresAt}. Give it to git as the password. It is not shown again.`,
      ]);
      return [[secret]];
    },
  },
  {
    name: "token list",
    usage: "[--as HANDLE]",
    run: async (invocation) =>
      (await listTokens(invocation.context.db, await accountOf(invocation))).map(
        ({ id, name, scope, expiresAt, repo }) => [id, name, scope, expiresAt, repo ?? ""],
      ),
  },
  {
    name: "token revoke",
    usage: "ID [--as HANDLE]",
    async run(invocation) {
      const [id = ""] = invocation.args;
      await revokeToken(invocation.context.db, await accountOf(invocation), id);
      return [[`Revoked ${id}.`]];
    },
  },
];

/** Never guesses: a token made for someone else's claim to the key would push in their name. */
async function accountOf({ context, visitor, options }: Invocation): Promise<string> {
  const first = requireAccount(context, visitor);
  if (options.as) return chooseAccount(context, visitor.accounts, options.as);
  if (visitor.accounts.length === 1) return first;
  throw new UserError("several accounts claim this key; say which is yours with --as HANDLE");
}
