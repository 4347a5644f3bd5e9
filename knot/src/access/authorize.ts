import { COLLABORATOR_COLLECTION, listMaintainers } from "@skein/atproto/records/collaborators";
import { UserError } from "@skein/runtime/errors";
import type { KnotContext } from "../context.ts";
import type { Repo } from "../repos/store.ts";

/** Who is asking: every account that their credential stands for. None, if they are anonymous. */
export interface Visitor {
  accounts: string[];
}

export class AccessDenied extends UserError {}

/** The account that a push is made as. Throws, with the reason, if the visitor may not push. */
export async function authorizePush(
  context: KnotContext,
  repo: Repo,
  { accounts }: Visitor,
): Promise<string> {
  const { db, records, identity, config } = context;
  const [firstAccount] = accounts;
  if (!firstAccount) {
    throw new AccessDenied(
      `access denied: ${config.hostname} knows none of the SSH keys that you offered. ` +
        "Add your public key to your account, and try again.",
    );
  }

  const findPusher = async (): Promise<string | undefined> => {
    const maintainers = await listMaintainers(db, repo);
    return accounts.find((did) => maintainers.includes(did));
  };
  let pusher = await findPusher();
  if (!pusher) {
    // The owner may have added them a moment ago.
    await records.tryRefresh(repo.ownerDid, COLLABORATOR_COLLECTION);
    pusher = await findPusher();
  }
  if (pusher) return pusher;

  const [visitor, owner] = await Promise.all(
    [firstAccount, repo.ownerDid].map((did) => identity.displayName(did)),
  );
  throw new AccessDenied(
    `access denied: user not allowed. ${visitor} is neither the owner of ${owner}/${repo.name} ` +
      `nor a collaborator on it. Ask ${owner} to add you.`,
  );
}
