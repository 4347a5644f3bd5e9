import { COLLABORATOR_COLLECTION } from "@skein/forge/access/collaborators";
import { UserError } from "@skein/runtime/errors";
import type { RepoContext } from "../repos/context.ts";
import type { Repo } from "../repos/store.ts";
import { accessLevel, atLeast, type Visitor } from "./levels.ts";

export class AccessDenied extends UserError {}

/**
 * Returns the visitor's accounts that may push, earliest claim first. It throws, with the reason,
 * if none.
 */
export async function authorizePush(
  context: Pick<RepoContext, "db" | "config" | "identity" | "records">,
  repo: Repo,
  visitor: Visitor,
): Promise<[string, ...string[]]> {
  const { records, identity } = context;
  const firstAccount = requireAccount(context, visitor);
  const findPushers = async (scope?: Visitor["scope"]): Promise<string[]> => {
    const levels = await Promise.all(
      visitor.accounts.map((did) => accessLevel(context, repo, { accounts: [did], scope })),
    );
    return visitor.accounts.filter((_, index) => atLeast(levels[index] ?? "none", "write"));
  };
  // The owner may have added them a moment ago.
  if ((await findPushers()).length === 0)
    await records.tryRefresh(repo.ownerDid, COLLABORATOR_COLLECTION);
  const [pusher, ...others] = await findPushers(visitor.scope);
  if (pusher) return [pusher, ...others];
  if ((await findPushers()).length > 0)
    throw new AccessDenied(
      `access denied: this token's scope does not allow writing to ${repo.name}`,
    );

  const [name, owner] = await Promise.all(
    [firstAccount, repo.ownerDid].map((did) => identity.displayName(did)),
  );
  throw new AccessDenied(
    `access denied: user not allowed. ${name} is neither the owner of ${owner}/${repo.name} ` +
      `nor a collaborator on it. Ask ${owner} to add you.`,
  );
}

export function requireAccount(
  { config }: Pick<RepoContext, "config">,
  { accounts: [did] }: Visitor,
): string {
  if (did) return did;
  throw new AccessDenied(
    `access denied: ${config.hostname} knows none of the SSH keys that you offered. ` +
      "Add your public key to your account, and try again.",
  );
}

export async function authorizeAdmin(
  context: Pick<RepoContext, "db" | "config">,
  repo: Repo,
  caller: string | Visitor,
): Promise<void> {
  if ((await accessLevel(context, repo, caller)) !== "admin")
    throw new AccessDenied(`access denied: only the owner of ${repo.name} can do that`);
}
