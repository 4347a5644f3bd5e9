import { parseRepoUri } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import type { RepoColumns } from "../evidence/tables.ts";
import { isInAudience } from "../logs/audience.ts";
import { type AttachedRepo, findAttached } from "../repos/attached.ts";
import type { ResultContext } from "./context.ts";

export type ReadableRepo = AttachedRepo & RepoColumns;

/** Evidence holds what steps printed, so it is for those who may read the logs. */
export async function readableRepo(
  context: Pick<ResultContext, "db" | "readers">,
  uri: string,
  caller: string | undefined,
): Promise<ReadableRepo> {
  const { db, readers } = context;
  const id = parseRepoUri(uri);
  if (!id) throw invalidRequest(`${uri} is not a repository's AT-URI, with its owner's DID`);
  const repo = await findAttached(db, id);
  // While the knot is silent, only a repository that was never private is shown.
  const wasAlwaysPublic = async (): Promise<boolean> => {
    const { most } = await db
      .selectFrom("jobs")
      .select(({ fn }) => fn.max("isPrivate").as("most"))
      .where((where) => where.and({ ownerDid: id.ownerDid, repoRkey: id.rkey }))
      .executeTakeFirstOrThrow();
    return most === 0;
  };
  if (!repo || !((await readers.mayRead(repo.knot, id, caller)) ?? (await wasAlwaysPublic())))
    throw new XrpcError(404, "RepoNotFound", "this spindle serves no such repository");
  if (!(await isInAudience(context, id, caller)))
    throw new XrpcError(
      403,
      "AccessControl",
      "this repository's results are for its collaborators",
    );
  return { ...repo, repoRkey: repo.rkey };
}
