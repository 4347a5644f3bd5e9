import type { KnotContext } from "../context.ts";
import { locateRepo } from "../repos/locate.ts";
import type { Repo } from "../repos/store.ts";
import { authorizeAdmin, authorizePush } from "./authorize.ts";
import { type Visitor, visitorOf } from "./levels.ts";

/** Finds a repository that the caller may push to. */
export async function locateWritable(
  context: KnotContext,
  path: string,
  caller: string,
): Promise<Repo> {
  const repo = await locateRepo(context, path, caller);
  await authorizePush(context, repo, visitorOf(caller));
  return repo;
}

/** Finds a repository that the caller owns. */
export async function locateOwned(
  context: KnotContext,
  path: string,
  caller: string | Visitor,
): Promise<Repo> {
  const repo = await locateRepo(context, path, caller);
  await authorizeAdmin(context, repo, caller);
  return repo;
}
