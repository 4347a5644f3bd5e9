import { parseRepoPath, parseRepoUri } from "@skein/atproto/names";
import { describeError, UserError } from "@skein/runtime/errors";
import { accessLevel, type Visitor } from "../access/levels.ts";
import type { KnotContext } from "../context.ts";
import { findRenamedRepo, findRepo, type Repo } from "./store.ts";

export class BadRepoPath extends UserError {}
export class RepoNotFound extends UserError {}
export class OwnerUnresolved extends UserError {}

/**
 * Finds the repository that a remote, a `repo` parameter or an at-uri names. One that the caller
 * may not read fails exactly as one that does not exist.
 */
export async function locateRepo(
  context: KnotContext,
  path: string,
  caller?: string | Visitor,
): Promise<Repo> {
  const id = parseRepoUri(path);
  const repo = id ? await findRepo(context, id) : await findByPath(context, path);
  if (repo && (await accessLevel(context, repo, caller)) !== "none") return repo;
  const parsed = parseRepoPath(path);
  const shown = parsed ? `${parsed.owner}/${parsed.name}` : path;
  throw new RepoNotFound(`there is no repository ${shown} on ${context.config.hostname}`);
}

async function findByPath(context: KnotContext, path: string): Promise<Repo | undefined> {
  const parsed = parseRepoPath(path);
  if (!parsed) throw new BadRepoPath(`"${path}" is not a repository path: use OWNER/NAME`);
  const { owner, name } = parsed;
  const ownerDid = await context.identity.resolve(owner).catch((error: unknown) => {
    throw new OwnerUnresolved(
      `cannot look up ${owner} now; the owner's DID works without a lookup: ${describeError(error)}`,
    );
  });
  if (!ownerDid) throw new RepoNotFound(`there is no account named ${owner}`);
  const key = { ownerDid, name };
  return (await findRepo(context, key)) ?? (await findRenamedRepo(context, key));
}
