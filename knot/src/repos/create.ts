import { isRepoName, REPO_COLLECTION, REPO_NAME_RULE, type RepoId } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod } from "@skein/atproto/xrpc/method";
import { initBare } from "@skein/git/init";
import { isBranchName } from "@skein/git/refs";
import { describeError } from "@skein/runtime/errors";
import type { KnotContext } from "../context.ts";
import { findRepoRecord } from "./records.ts";
import { findRepo, repoFolder } from "./store.ts";

export const createRepoMethod = authedMethod(
  "sh.tangled.repo.create",
  async (context: KnotContext, { input, caller }) => {
    const { db, config, repoLocks } = context;
    await requireMember(context, caller);
    if (input.source) throw invalidRequest("this knot cannot create a repository from a `source`");
    const branch = input.defaultBranch || config.mainBranch;
    if (!(await isBranchName(branch))) throw invalidRequest(`"${branch}" is not a branch name`);

    const id = { ownerDid: caller, rkey: input.rkey };
    const name = await nameInRecord(context, id);
    const folder = repoFolder(config.scanPath, caller, name);
    using _lock = await repoLocks.acquire(folder);
    if ((await findRepo(context, id)) ?? (await findRepo(context, { ownerDid: caller, name }))) {
      throw new XrpcError(400, "RepoExists", `${caller}/${name} already exists`);
    }
    // The folder comes first: one left by a crash is taken up by the next attempt.
    await initBare(folder, branch);
    await db
      .insertInto("repos")
      .values({
        ...id,
        name,
        visibility: "public",
        protectedBranches: "",
        createdAt: new Date().toISOString(),
      })
      .execute();
  },
);

async function requireMember(
  { db, config, members, records }: KnotContext,
  did: string,
): Promise<void> {
  if (await members.includes(db, did)) return;
  await records.tryRefresh(config.ownerDid, "sh.tangled.knot.member");
  if (await members.includes(db, did)) return;
  throw new XrpcError(
    400,
    "AccessControl",
    `only members of ${config.hostname} can create repositories on it; ask its owner to add you`,
  );
}

async function nameInRecord({ db, config, records }: KnotContext, id: RepoId): Promise<string> {
  await records.refresh(id.ownerDid, REPO_COLLECTION).catch((error: unknown) => {
    throw new XrpcError(
      502,
      "UpstreamFailure",
      `the knot cannot read your records: ${describeError(error)}`,
    );
  });
  const record = await findRepoRecord(db, id);
  if (!record)
    throw invalidRequest(`you have no valid ${REPO_COLLECTION} record ${id.rkey}; write it first`);
  if (record.knot !== config.hostname)
    throw invalidRequest(
      `the record names the knot ${record.knot}, and this is ${config.hostname}`,
    );
  if (!isRepoName(record.name)) throw new XrpcError(400, "InvalidRepo", REPO_NAME_RULE);
  return record.name;
}
