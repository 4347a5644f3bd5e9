import type { RepoContext } from "../repos/context.ts";
import type { Repo } from "../repos/store.ts";
import { authorizeAdmin, authorizePush } from "./authorize.ts";
import { type Visitor, visitorOf } from "./levels.ts";
import { locateRepo } from "./locate.ts";

/** Finds a repository that the caller may push to. */
export async function locateWritable(
  context: Pick<RepoContext, "db" | "config" | "identity" | "records">,
  path: string,
  caller: string,
): Promise<Repo> {
  const repo = await locateRepo(context, path, caller);
  await authorizePush(context, repo, visitorOf(caller));
  return repo;
}

/** Finds a repository that the caller owns. */
export async function locateOwned(
  context: Pick<RepoContext, "db" | "config" | "identity">,
  path: string,
  caller: string | Visitor,
): Promise<Repo> {
  const repo = await locateRepo(context, path, caller);
  await authorizeAdmin(context, repo, caller);
  return repo;
}
