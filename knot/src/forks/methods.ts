import { invalidRequest, XrpcError } from "@skein/atproto/xrpc/error";
import { authedMethod, type XrpcMethod } from "@skein/atproto/xrpc/method";
import { zeroIdLike } from "@skein/git/ids";
import { isAncestor, isBranchName, readRef } from "@skein/git/refs";
import { HIDDEN_REFS } from "@skein/git/transport";
import { pathOf } from "../access/locate.ts";
import { locateWritable } from "../access/writable.ts";
import { pushLocally } from "../push/local.ts";
import { findBranch } from "../repos/branches.ts";
import type { Repo } from "../repos/store.ts";
import type { ForkContext } from "./context.ts";
import { getImportMethod } from "./import.ts";
import { fetchFromSource } from "./source.ts";

const STATUS = { equal: 0, behind: 1, aheadOrDiverged: 2 };

const hiddenRef = authedMethod(
  "sh.tangled.repo.hiddenRef",
  async (context: ForkContext, { input, caller }) => {
    const repo = await locateWritable(context, input.repo, caller);
    return { success: true, ref: await trackParent(context, repo, caller, input) };
  },
);

const forkStatus = authedMethod(
  "sh.tangled.repo.forkStatus",
  async (context: ForkContext, { input, caller }) => {
    const repo = await locateWritable(context, `${input.did}/${input.name}`, caller);
    const { tip } = await findBranch(repo, input.branch);
    const theirs = await readHiddenRef(repo, `refs/${input.hiddenRef.replace(/^refs\//, "")}`);
    if (tip === theirs) return { status: STATUS.equal };
    const isBehind = await isAncestor(repo.folder, tip, theirs);
    return { status: isBehind ? STATUS.behind : STATUS.aheadOrDiverged };
  },
);

const forkSync = authedMethod(
  "sh.tangled.repo.forkSync",
  async (context: ForkContext, { input, caller }) => {
    const { branch } = input;
    const repo = await locateWritable(context, pathOf(input), caller);
    const hidden = await trackParent(context, repo, caller, { forkRef: branch, remoteRef: branch });
    const newSha = await readHiddenRef(repo, hidden);
    const ref = `refs/heads/${branch}`;
    const tip = await readRef(repo.folder, ref);
    if (tip && (await isAncestor(repo.folder, newSha, tip))) return;
    if (tip && !(await isAncestor(repo.folder, tip, newSha))) {
      const reason = `${branch} has commits that its parent lacks; merge or rebase it in a clone`;
      throw new XrpcError(409, "MergeConflict", reason);
    }
    await pushLocally(context, repo, caller, { ref, oldSha: tip ?? zeroIdLike(newSha), newSha });
  },
);

/** Fetches a branch of the parent, and returns the hidden ref that now holds it. */
async function trackParent(
  context: ForkContext,
  repo: Repo,
  caller: string,
  { forkRef, remoteRef }: { forkRef: string; remoteRef: string },
): Promise<string> {
  for (const name of [forkRef, remoteRef])
    if (!(await isBranchName(name))) throw invalidRequest(`"${name}" is not a branch name`);
  const ref = `${HIDDEN_REFS}/${forkRef}/${remoteRef}`;
  const { signal } = context.background;
  await fetchFromSource(context, repo, caller, [`+refs/heads/${remoteRef}:${ref}`], { signal });
  return ref;
}

async function readHiddenRef(repo: Repo, ref: string): Promise<string> {
  const id = await readRef(repo.folder, ref);
  if (!id) throw invalidRequest(`${repo.name} has no ${ref}; call sh.tangled.repo.hiddenRef first`);
  return id;
}

export const forkMethods: XrpcMethod<ForkContext>[] = [
  getImportMethod,
  hiddenRef,
  forkStatus,
  forkSync,
];
