import { isValidRecordKey } from "@atproto/syntax";
import { isRepoName, REPO_NAME_RULE } from "@skein/atproto/names";
import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { initBare } from "@skein/git/init";
import { isBranchName, matchRefs } from "@skein/git/refs";
import type { Input } from "@skein/lexicons/types";
import { pause } from "@skein/runtime/async/backoff";
import { transact } from "@skein/runtime/database/transact";
import { checkBroughtDid, mintDid } from "../dids/mint.ts";
import type { ForkContext } from "../forks/context.ts";
import { runImport } from "../forks/import.ts";
import { inspectSource } from "../forks/source.ts";
import { freshRecord, nameInRecord, repoExists } from "../repos/record-name.ts";
import { findRepo, repoFolder } from "../repos/store.ts";

/** Tangled's callers expect a fork to be whole on return, and most are within this time. */
const IMPORT_WAIT_MS = 3000;

async function create(
  context: ForkContext,
  caller: string,
  input: Input<"dev.skein.repo.create"> & { name?: string },
  takeDid?: () => Promise<string | undefined>,
): Promise<string | undefined> {
  const { db, config, repoLocks, background } = context;
  await requireMember(context, caller);
  const id = { ownerDid: caller, rkey: input.rkey };
  // In the later dialect the record is written afterwards.
  const isRecordless = input.name !== undefined && !(await freshRecord(context, id));
  const name = (isRecordless && input.name) || (await nameInRecord(context, id));
  if (!isRepoName(name)) throw new XrpcError(400, "InvalidRepo", REPO_NAME_RULE);
  if (!isValidRecordKey(id.rkey)) throw invalidRequest(`"${id.rkey}" is not a record key`);
  const unfinished = isRecordless ? await findRepo(context, id) : undefined;
  if (unfinished?.repoDid && unfinished.name === name) return unfinished.repoDid;
  const source = input.source ? await inspectSource(context, input.source, caller) : undefined;
  const branch = source?.defaultBranch ?? (input.defaultBranch || config.mainBranch);
  if (!(await isBranchName(branch))) throw invalidRequest(`"${branch}" is not a branch name`);
  if (source?.isPrivate && input.visibility === "public")
    throw invalidRequest("a fork of a private repository starts as private");
  const visibility = source?.isPrivate ? "private" : (input.visibility ?? "public");

  const folder = repoFolder(config.scanPath, caller, name);
  let repoDid: string | null;
  {
    using _lock = await repoLocks.acquire(folder);
    if ((await findRepo(context, id)) ?? (await findRepo(context, { ownerDid: caller, name })))
      throw repoExists(caller, name);
    repoDid = (await takeDid?.()) ?? null;
    // The folder comes first: one left by a crash is taken up by the next attempt.
    await initBare(folder, branch, source?.format ?? input.objectFormat);
    if (source && (await matchRefs(folder, ["refs"])).size > 0) throw repoExists(caller, name);
    const row = { ...id, name, repoDid, visibility, protectedBranches: "", source: source?.stored };
    await transact(db, async (tx) => {
      await tx
        .insertInto("repos")
        .values({ ...row, createdAt: new Date().toISOString() })
        .execute();
      for (const extension of context.repoExtensions) await extension.created?.(tx, row);
    });
  }
  if (source)
    await Promise.race([runImport(context, id), pause(IMPORT_WAIT_MS, background.signal)]);
  return repoDid ?? undefined;
}

export const createMethods: XrpcMethod<ForkContext>[] = [
  authedMethod("dev.skein.repo.create", async (context: ForkContext, { input, caller }) => {
    await create(context, caller, { ...input, name: undefined });
  }),
  authedMethod("sh.tangled.repo.create", async (context: ForkContext, { input, caller }) => {
    const { rkey, name, defaultBranch, source, repoDid } = input;
    const takeDid = (): Promise<string | undefined> =>
      repoDid ? checkBroughtDid(context, repoDid) : mintDid(context);
    return {
      repoDid: await create(context, caller, { rkey, name, defaultBranch, source }, takeDid),
    };
  }),
];

async function requireMember(
  { db, config, members, records }: Pick<ForkContext, "db" | "config" | "members" | "records">,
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
