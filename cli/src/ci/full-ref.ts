import { gitOrNothing } from "@skein/git/run";

/** A short name is a branch's, unless this clone has a tag of that name and no such branch. */
export async function fullRef(name: string): Promise<string> {
  if (name.startsWith("refs/")) return name;
  const [branch, tag] = [`refs/heads/${name}`, `refs/tags/${name}`];
  // Checking files needs neither a clone nor git.
  const listed = await gitOrNothing(["for-each-ref", "--format=%(refname)", branch, tag], {
    asUser: true,
  }).catch(() => undefined);
  const found = listed?.split("\n") ?? [];
  return found.includes(tag) && !found.includes(branch) ? tag : branch;
}
