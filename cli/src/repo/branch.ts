import type { Branch } from "@skein/forge/pulls/views";
import type { Forge, Repo } from "../forge/forge.ts";

/** The named branch, or else the repository's default. */
export async function branchOf(
  forge: Forge,
  { uri, name, knot, didPath }: Repo,
  named: string | undefined,
): Promise<Branch> {
  const branch =
    named ??
    (await (await forge.knot(knot)).query("sh.tangled.repo.getDefaultBranch", { repo: didPath }))
      .name;
  return { uri, name, branch, knotUrl: forge.origin(knot) };
}
