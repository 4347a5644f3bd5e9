import { XrpcError } from "@skein/atproto/xrpc/error";
import { viewerMethod } from "@skein/atproto/xrpc/method";
import { type Commit, readCommits } from "@skein/git/commits";
import { findRef, type ListedRef, pageOfRefs } from "@skein/git/ref-lists";
import { headRef } from "@skein/git/refs";
import type { WireBranch } from "@skein/lexicons/git-shapes";
import type { Output } from "@skein/lexicons/types";
import type { KnotContext } from "../context.ts";
import { openListedRepo, openRepo, pageOf } from "./revision.ts";
import { idBytes, lastCommit, wireMessage, wireSignature } from "./shapes.ts";

export const branchesMethod = viewerMethod(
  "sh.tangled.repo.branches",
  async (context: KnotContext, call) => {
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
  async (context: KnotContext, call) => {
    const { folder } = await openListedRepo(context, call);
    const branch = await describeBranch(folder, call.input.name);
    if (!branch)
      throw new XrpcError(404, "BranchNotFound", `there is no branch ${call.input.name}`);
    return branch;
  },
);

export const defaultBranchMethod = viewerMethod(
  "sh.tangled.repo.getDefaultBranch",
  async (context: KnotContext, call) => {
    const { folder } = await openRepo(context, call);
    const name = (await headRef(folder)).replace(/^refs\/heads\//, "");
    return (
      (await describeBranch(folder, name)) ?? { name, hash: "", when: new Date(0).toISOString() }
    );
  },
);

async function describeBranch(
  folder: string,
  name: string,
): Promise<Output<"sh.tangled.repo.branch"> | undefined> {
  const ref = await findRef(folder, "heads", name);
  if (!ref) return undefined;
  const tip = (await readCommits(folder, [ref.id]))(ref.id);
  return { name, ...lastCommit(tip), shortHash: ref.id.slice(0, 7), isDefault: ref.isHead };
}

function wireBranch({ name, id, isHead }: ListedRef, commit: Commit): WireBranch {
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
