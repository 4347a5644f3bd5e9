import { authorizePush } from "../access/authorize.ts";
import { accessLevel, atLeast, type Visitor } from "../access/levels.ts";
import type { Repo } from "../repos/store.ts";
import type { TokenContext } from "../tokens/context.ts";
import { createToken } from "../tokens/store.ts";
import { lfsUrl } from "./wire.ts";

const LIFETIME_S = 3600;

/** Answers `git-lfs-authenticate`: where an SSH remote's objects are, and a token for them. */
export async function authenticateLfs(
  context: Pick<TokenContext, "db" | "config" | "identity" | "records">,
  repo: Repo,
  visitor: Visitor,
  operation: "download" | "upload",
): Promise<object> {
  const href = lfsUrl(context.config, repo);
  const [did] =
    operation === "upload"
      ? await authorizePush(context, repo, visitor)
      : await readers(context, repo, visitor);
  if (!did) return { href };
  const { secret } = await createToken(context.db, {
    did,
    repo,
    name: "LFS over SSH",
    scope: operation === "upload" ? "write" : "read",
    sshKey: visitor.key ?? "",
    expiresInSeconds: LIFETIME_S,
  });
  return { href, header: { Authorization: `Bearer ${secret}` }, expires_in: LIFETIME_S };
}

async function readers(
  context: Pick<TokenContext, "db" | "config">,
  repo: Repo,
  visitor: Visitor,
): Promise<string[]> {
  const levels = await Promise.all(visitor.accounts.map((did) => accessLevel(context, repo, did)));
  return visitor.accounts.filter((_, index) => atLeast(levels[index] ?? "none", "read"));
}
