import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { type Commit, readCommits } from "@skein/git/commits";
import { findRef, pageOfRefs, type RefName } from "@skein/git/ref-lists";
import { headRef, resolveCommit } from "@skein/git/refs";
import type { WireBranch } from "@skein/lexicons/git-shapes";
import type { Output } from "@skein/lexicons/types";
import type { ReadContext } from "./context.ts";
import { openListedRepo, openRepo, pageOf } from "./revision.ts";
import { idBytes, lastCommit, wireMessage, wireSignature } from "./shapes.ts";

export const branchesMethod = viewerMethod(
  "sh.tangled.repo.branches",
  async (context: ReadContext, call) => {
    const { folder } = await openListedRepo(context, call);
    const refs = await pageOfRefs(folder, "heads", pageOf(call.input));
    const commitWith = await readCommits(
      folder,
      refs.map(({ id }) => id),
    );
    const branches = refs.map((ref) => wireBranch(ref, commitWith(ref.id))).reverse();
    return branches.length > 0 ? { branches } : {};
  },
);

export const branchMethod = viewerMethod(
  "sh.tangled.repo.branch",
  async (context: ReadContext, call) => {
    const { folder } = await openListedRepo(context, call);
    const branch = await findRef(folder, "heads", call.input.name);
    if (!branch)
      throw new XrpcError(404, "BranchNotFound", `there is no branch ${call.input.name}`);
    return describeBranch(folder, branch);
  },
);

export const defaultBranchMethod = viewerMethod(
  "sh.tangled.repo.getDefaultBranch",
  async (context: ReadContext, call) => {
    const { folder } = await openRepo(context, call);
    const name = (await headRef(folder)).replace(/^refs\/heads\//, "");
    const id = await resolveCommit(folder, "HEAD");
    return id
      ? describeBranch(folder, { name, id, isHead: true })
      : { name, hash: "", when: new Date(0).toISOString() };
  },
);

async function describeBranch(
  folder: string,
  { name, id, isHead }: RefName,
): Promise<Output<"sh.tangled.repo.branch">> {
  const tip = (await readCommits(folder, [id]))(id);
  return { name, ...lastCommit(tip), shortHash: id.slice(0, 7), isDefault: isHead };
}

function wireBranch({ name, id, isHead }: RefName, commit: Commit): WireBranch {
  return {
    reference: { name, hash: id },
    commit: {
      Hash: idBytes(id),
      Author: wireSignature(commit.author),
      Committer: wireSignature(commit.committer),
      Message: wireMessage(commit.message),
      TreeHash: idBytes(commit.tree),
      ParentHashes: [idBytes(commit.parents[0] ?? "0".repeat(id.length))],
      MergeTag: "",
      PGPSignature: "",
    },
    is_default: isHead || undefined,
  };
}
