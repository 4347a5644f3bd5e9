import { parseRepoPath, REPO_COLLECTION } from "@skein/atproto/names";
import { describeError } from "@skein/runtime/errors";
import { isHidden } from "../moderation/hidden.ts";
import { PageError } from "../web/page-error.ts";
import type { CoreContext } from "./context.ts";
import { keyOfFormerName } from "./former-names.ts";
import { findRepo, type Repo, type RepoQuery, publicRepoUris } from "./store.ts";
import { isPrivate } from "./visibility.ts";

/** A repository as pages show it. */
export interface RepoView extends Repo {
  /** The owner's handle, or else their DID. */
  owner: string;
  href: string;
  /** Reads of a private repository are made in the viewer's name. */
  isPrivate: boolean;
}

/** Asks the owner's PDS about an unknown repository: its record may be on its way, or older than this index. */
export async function findOrFetchRepo(
  { db, records, missingRepos }: Pick<CoreContext, "db" | "missingRepos" | "records">,
  query: RepoQuery,
): Promise<Repo | undefined> {
  const key = JSON.stringify(query);
  const known = await findRepo(db, query);
  if (known || missingRepos.has(key)) return known;
  await records.tryRefresh(query.ownerDid, REPO_COLLECTION);
  const fetched = await findRepo(db, query);
  if (!fetched) missingRepos.set(key, true);
  return fetched;
}

export async function viewOf(
  { db, identity }: Pick<CoreContext, "db" | "identity">,
  repo: Repo,
): Promise<RepoView> {
  const owner = await identity.displayName(repo.ownerDid);
  return { ...repo, owner, isPrivate: await isPrivate(db, repo), href: `/${owner}/${repo.name}` };
}

export async function accountOfPage(
  { db, identity }: Pick<CoreContext, "db" | "identity">,
  owner: string,
): Promise<string> {
  const did = await identity.resolve(owner).catch((error: unknown) => {
    throw new PageError(
      502,
      `Cannot look up ${owner}`,
      `The identity service failed: ${describeError(error)}`,
    );
  });
  if (!did) throw new PageError(404, "Account not found", `No account has the handle ${owner}.`);
  if (await isHidden(db, did))
    throw new PageError(
      404,
      "Account not shown",
      `${owner} is deactivated, or hidden by this site's operator.`,
    );
  return did;
}

export async function repoOfPage(
  context: Pick<CoreContext, "db" | "identity" | "missingRepos" | "records">,
  params: { owner: string; repo: string },
): Promise<RepoView> {
  const path = parseRepoPath(`${params.owner}/${params.repo}`);
  if (!path) throw repoNotFound(params);
  const named = { ownerDid: await accountOfPage(context, path.owner), name: path.name };
  const repo =
    (await findOrFetchRepo(context, named)) ??
    (await findRepo(context.db, await keyOfFormerName(context.db, named)));
  if (!repo || (await isHidden(context.db, repo.uri))) throw repoNotFound(params);
  return viewOf(context, repo);
}

/** Finds a repository only by a DID that its knot has confirmed. The caller decides who may see a private repository. */
export async function repoWithDid(
  context: Pick<CoreContext, "db" | "dids" | "identity">,
  repoDid: string,
): Promise<RepoView | undefined> {
  const { db, dids } = context;
  const id = await dids.find(repoDid);
  const repo = id && (await findRepo(db, id));
  if (!repo || (await isHidden(db, repo.uri)) || (await isHidden(db, repo.ownerDid)))
    return undefined;
  return viewOf(context, repo);
}

export function repoNotFound({ owner, repo }: { owner: string; repo: string }): PageError {
  return new PageError(404, "Repository not found", `${owner} has no repository named ${repo}.`);
}

export function findPublicRepo(
  { db }: Pick<CoreContext, "db">,
  uri: string,
): Promise<Repo | undefined> {
  return publicRepoUris(db).clearSelect().selectAll().where("uri", "=", uri).executeTakeFirst();
}
