import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, viewerMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { BadPatch, PatchBench, PatchConflict } from "@skein/git/apply";
import { tidyPatch } from "@skein/git/patch-text";
import type { Input } from "@skein/lexicons/types";
import { locateRepo, pathOf } from "../access/locate.ts";
import { locateWritable } from "../access/writable.ts";
import { adoptForkObjects } from "../lfs/adopt.ts";
import type { LfsContext } from "../lfs/context.ts";
import { pushLocally } from "../push/local.ts";
import { findBranch } from "../repos/branches.ts";
import { makeScratch } from "../repos/scratch.ts";

const MAX_BODY_BYTES = 16 * 1024 * 1024;

type Request = Input<"sh.tangled.repo.merge">;

const mergeCheck = viewerMethod(
  "sh.tangled.repo.mergeCheck",
  async (context: LfsContext, { input, caller }) => {
    const repo = await locateRepo(context, pathOf(input), caller);
    const { tip } = await findBranch(repo, input.branch);
    await using scratch = await makeScratch(context.config);
    try {
      await applyPatch(context, new PatchBench(repo.folder, scratch.path), tip, input);
      return { is_conflicted: false };
    } catch (error) {
      if (!(error instanceof PatchConflict)) throw error;
      return { is_conflicted: true, conflicts: error.conflicts, message: error.message };
    }
  },
);

const merge = authedMethod(
  "sh.tangled.repo.merge",
  async (context: LfsContext, { input, caller }) => {
    const repo = await locateWritable(context, pathOf(input), caller);
    // Merges take turns, so that each is built on the one before.
    using _lock = await context.repoLocks.acquire(`merge ${repo.folder}`);
    const { ref, tip } = await findBranch(repo, input.branch);
    await using scratch = await makeScratch(context.config);
    const bench = new PatchBench(repo.folder, scratch.path);
    const newSha = await applyPatch(context, bench, tip, input).catch((error: unknown) => {
      if (!(error instanceof PatchConflict)) throw error;
      const faults = error.conflicts.map(({ filename, reason }) => `${filename} (${reason})`);
      throw new XrpcError(409, "MergeConflict", `${error.message}: ${faults.join(", ").trim()}`);
    });
    await adoptForkObjects(context, repo, input, caller);
    await pushLocally(
      context,
      repo,
      caller,
      { ref, oldSha: tip, newSha },
      { objectsEnv: bench.env },
    );
  },
);

/** Makes the patch's commits on top of `tip`, and returns the last. */
async function applyPatch(
  { config: { committer } }: Pick<LfsContext, "config">,
  bench: PatchBench,
  tip: string,
  request: Request,
): Promise<string> {
  const { authorName: name, authorEmail: email, commitMessage, commitBody = "" } = request;
  if (`${name}${email}`.includes("\0")) throw invalidRequest("an author cannot hold a NUL");
  const plain = {
    author: name && email ? { name, email } : committer,
    message: `${commitMessage?.trim() || "Apply a patch"}\n\n${commitBody}`,
  };
  return bench
    .build(tip, tidyPatch(Buffer.from(request.patch)), plain, committer)
    .catch((error: unknown) => {
      throw error instanceof BadPatch ? invalidRequest(error.message) : error;
    });
}

export const mergeMethods: XrpcMethod<LfsContext>[] = [mergeCheck, merge].map((method) => ({
  ...method,
  maxBodyBytes: MAX_BODY_BYTES,
}));
