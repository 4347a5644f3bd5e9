import { parseRepoDid, parseRepoPath, parseRepoUri, type RepoId } from "@skein/atproto/names";
import { describeError, UserError } from "@skein/runtime/errors";
import type { Kysely } from "kysely";
import { findAlias, type DidTables } from "../repos/aliases.ts";
import type { RepoContext } from "../repos/context.ts";
import { findRepo, listRepos, type Repo, type RepoTables } from "../repos/store.ts";
import { accessLevel, type Visitor } from "./levels.ts";

export class BadRepoPath extends UserError {}
export class RepoNotFound extends UserError {}
export class OwnerUnresolved extends UserError {}

/**
 * Finds the repository that a remote, a `repo` parameter or an at-uri names. One that the caller
 * may not read fails exactly as one that does not exist.
 */
export async function locateRepo(
  context: Pick<RepoContext, "db" | "config" | "identity">,
  path: string,
  caller?: string | Visitor,
): Promise<Repo> {
  const id = parseRepoUri(path);
  const repo = id ? await findByKey(context, id) : await findByPath(context, path);
  if (repo && (await accessLevel(context, repo, caller)) !== "none") return repo;
  const parsed = parseRepoPath(path);
  const named = parsed ? `${parsed.owner}/${parsed.name}` : path;
  throw new RepoNotFound(`there is no repository ${named} on ${context.config.hostname}`);
}

type Store = { db: Kysely<RepoTables & DidTables>; config: { scanPath: string } };

/** A repository answers to the record keys that it has had. */
export async function findByKey(store: Store, id: RepoId): Promise<Repo | undefined> {
  return (await findRepo(store, id)) ?? (await findByAlias(store, id.ownerDid, id.rkey));
}

/** Reads the two ways in which Tangled's procedures name a repository. */
export function pathOf({
  repo,
  did,
  name,
}: {
  repo?: string;
  did?: string;
  name?: string;
}): string {
  if (repo) return repo;
  if (did && name) return `${did}/${name}`;
  throw new BadRepoPath("name the repository with `repo`, or with `did` and `name`");
}

async function findByAlias(store: Store, owner: string, alias: string): Promise<Repo | undefined> {
  const id = await findAlias(store.db, owner, alias);
  return id && findRepo(store, id);
}

async function findByPath(
  context: Pick<RepoContext, "db" | "config" | "identity">,
  path: string,
): Promise<Repo | undefined> {
  const repoDid = parseRepoDid(path);
  if (repoDid) return (await listRepos(context, { repoDid }))[0];
  const parsed = parseRepoPath(path);
  if (!parsed) throw new BadRepoPath(`"${path}" is not a repository path: use OWNER/NAME`);
  const { owner, name } = parsed;
  const ownerDid = await context.identity.resolve(owner).catch((error: unknown) => {
    throw new OwnerUnresolved(
      `cannot look up ${owner} now; the owner's DID works without a lookup: ${describeError(error)}`,
    );
  });
  if (!ownerDid) throw new RepoNotFound(`there is no account named ${owner}`);
  return (
    (await findRepo(context, { ownerDid, name })) ??
    (await findByKey(context, { ownerDid, rkey: name }))
  );
}
