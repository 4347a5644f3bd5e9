import type { Commit, Signature } from "@skein/git/commits";
import type { WireCommit, WireSignature } from "@skein/lexicons/git-shapes";

export function idBytes(id: string): number[] {
  return [...Buffer.from(id, "hex")];
}

export function wireSignature({ name, email, when }: Signature): WireSignature {
  return { Name: name, Email: email, When: when };
}

export function wireCommit(commit: Commit): WireCommit {
  return {
    hash: idBytes(commit.id),
    this: commit.id,
    author: wireSignature(commit.author),
    committer: wireSignature(commit.committer),
    message: commit.message,
    tree: commit.tree,
    ...(commit.parents.length > 0 && {
      parent_hashes: commit.parents.map(idBytes),
      parent: commit.parents[0],
    }),
  };
}
