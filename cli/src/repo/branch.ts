import type { Branch } from "@skein/forge/pulls/views";
import { asCliError } from "../errors.ts";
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

/** Returns nothing if the repository has no such branch. */
export async function tipOf(forge: Forge, repo: Repo, name: string): Promise<string | undefined> {
  const knot = await forge.knot(repo.knot);
  return knot.query("sh.tangled.repo.branch", { repo: repo.didPath, name }).then(
    ({ hash }) => hash,
    (error: unknown) => {
      if (asCliError(error).kind !== "NotFound") throw error;
      return undefined;
    },
  );
}
