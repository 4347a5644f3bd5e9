import { XrpcError } from "@skein/atproto/xrpc/error";
import { readRef } from "@skein/git/refs";
import type { Repo } from "./store.ts";

export async function findBranch(repo: Repo, name: string): Promise<{ ref: string; tip: string }> {
  const ref = `refs/heads/${name}`;
  const tip = await readRef(repo.folder, ref);
  if (!tip) throw new XrpcError(400, "BranchNotFound", `${repo.name} has no branch "${name}"`);
  return { ref, tip };
}
