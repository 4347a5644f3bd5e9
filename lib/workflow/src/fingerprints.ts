import { createHash } from "node:crypto";
import { pathMatcher } from "./glob.ts";

/** A fingerprint is made from this much of each file in a commit. */
export interface TreeFile {
  /** The name is the file's whole path. */
  name: string;
  mode: string;
  id: string;
}

/**
 * For each list of globs, a hash of the paths, modes and git ids of the files that it matches.
 * A list that matches nothing gets an empty one, so that a typo is never taken for "unchanged".
 */
export async function fingerprints(
  files: AsyncIterable<TreeFile> | Iterable<TreeFile>,
  lists: string[][],
): Promise<string[]> {
  const sums = lists.map((globs) => ({
    matches: pathMatcher(globs),
    hash: createHash("sha256"),
    isEmpty: true,
  }));
  for await (const { name, mode, id } of files) {
    for (const sum of sums) {
      if (!sum.matches(name)) continue;
      sum.hash.update(`${mode} ${id} ${name}\0`);
      sum.isEmpty = false;
    }
  }
  return sums.map(({ hash, isEmpty }) => (isEmpty ? "" : hash.digest("hex")));
}
