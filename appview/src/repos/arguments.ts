import { parseRepoDid, parseRepoPath } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { PageError } from "../web/page-error.ts";
import type { Paging } from "../web/paging.tsx";
import type { CoreContext } from "./context.ts";
import { accountOfPage, repoNotFound, repoOfPage, repoWithDid, type RepoView } from "./lookup.ts";
import { indexAllowsRead } from "./readers.ts";

const DEFAULT_LIMIT = 50;

/** Queries share the pages' lookups, and fail as XRPC does. */
export function asXrpc<Value>(tag: string, lookup: Promise<Value>): Promise<Value> {
  return lookup.catch((error: unknown) => {
    throw error instanceof PageError
      ? new XrpcError(error.status, error.status === 404 ? tag : "UpstreamFailure", error.message)
      : error;
  });
}

export function accountArgument(
  context: Pick<CoreContext, "db" | "identity">,
  name: string,
): Promise<string> {
  return asXrpc("AccountNotFound", accountOfPage(context, name));
}

export async function optionalAccount(
  context: Pick<CoreContext, "db" | "identity">,
  name: string | undefined,
): Promise<string | undefined> {
  return name ? accountArgument(context, name) : undefined;
}

export async function repoArgument(
  context: CoreContext,
  given: string,
  caller: string | undefined,
): Promise<RepoView> {
  const mayRead = (repo: RepoView): Promise<boolean> => indexAllowsRead(context, repo, caller);
  const repoDid = parseRepoDid(given);
  if (repoDid) {
    const repo = await repoWithDid(context, repoDid);
    if (repo && (await mayRead(repo))) return repo;
    throw new XrpcError(404, "RepoNotFound", `No repository has the DID ${repoDid}.`);
  }
  const path = parseRepoPath(given);
  if (!path) throw invalidRequest(`"${given}" is not OWNER/NAME or a repository's DID`);
  const params = { owner: path.owner, repo: path.name };
  const readable = async (repo: RepoView): Promise<RepoView> => {
    if (!(await mayRead(repo))) throw repoNotFound(params);
    return repo;
  };
  return asXrpc("RepoNotFound", repoOfPage(context, params).then(readable));
}

export function pagingArgument({
  limit = DEFAULT_LIMIT,
  cursor = "0",
}: {
  limit?: number;
  cursor?: string;
}): Paging {
  if (!/^\d{1,7}$/.test(cursor))
    throw invalidRequest("the cursor must come from an earlier answer");
  return { limit, offset: Number(cursor) };
}

export function nextCursor({ limit, offset }: Paging, items: unknown[]): string | undefined {
  return items.length < limit ? undefined : String(offset + limit);
}
