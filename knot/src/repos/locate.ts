import { parseRepoPath } from "@skein/atproto/names";
import { describeError, UserError } from "@skein/runtime/errors";
import type { KnotContext } from "../context.ts";
import { findRepo, type Repo } from "./store.ts";

export class BadRepoPath extends UserError {}
export class RepoNotFound extends UserError {}
export class OwnerUnresolved extends UserError {}

/** Finds the repository that a remote or a `repo` parameter names. */
export async function locateRepo(context: KnotContext, path: string): Promise<Repo> {
  const parsed = parseRepoPath(path);
  if (!parsed) throw new BadRepoPath(`"${path}" is not a repository path: use OWNER/NAME`);
  const { owner, name } = parsed;
  const ownerDid = await context.identity.resolve(owner).catch((error: unknown) => {
    throw new OwnerUnresolved(
      `cannot look up ${owner} now; the owner's DID works without a lookup: ${describeError(error)}`,
    );
  });
  if (!ownerDid) throw new RepoNotFound(`there is no account named ${owner}`);
  const repo = await findRepo(context, { ownerDid, name });
  if (!repo)
    throw new RepoNotFound(`there is no repository ${owner}/${name} on ${context.config.hostname}`);
  return repo;
}
