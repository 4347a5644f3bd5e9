import { GitError, git } from "./run.ts";

/**
 * The paths that differ between a commit and an earlier one, or the place where it left a ref.
 * A renamed file counts under both names. Nothing, if they cannot be compared or are too many.
 */
export async function listChangedFiles(
  repo: string,
  commit: string,
  base: { before: string } | { forkedFrom: string },
): Promise<string[] | undefined> {
  const range = "before" in base ? [base.before, commit] : [`${base.forkedFrom}...${commit}`];
  try {
    const args = ["diff", "--name-only", "--no-renames", "-z", "--end-of-options", ...range, "--"];
    return (await git(args, { cwd: repo })).split("\0").filter(Boolean);
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
