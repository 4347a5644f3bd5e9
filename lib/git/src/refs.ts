import { git, gitOrNothing } from "./run.ts";

export interface RefChange {
  ref: string;
  oldSha: string;
  newSha: string;
}

/** The commit that a branch, tag or id leads to. */
export async function resolveCommit(repo: string, revision: string): Promise<string | undefined> {
  // Only names and ids: the rest of git's revision syntax can search the whole history.
  if (/[\s:\0]|\^\{|@\{|\.\.|^\^/.test(revision)) return undefined;
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`];
  return (await gitOrNothing(args, { cwd: repo }))?.trim();
}

/** Every ref under `prefix`, with the id it names. */
export async function listRefs(repo: string, prefix = "refs/"): Promise<Map<string, string>> {
  const format = "--format=%(refname) %(objectname)";
  const lines = (await git(["for-each-ref", format, "--", prefix], { cwd: repo })).split("\n");
  return new Map(lines.filter(Boolean).map((line) => line.split(" ") as [string, string]));
}

/** The full name of the branch that HEAD names, whether or not it exists yet. */
export async function headRef(repo: string): Promise<string> {
  return (await git(["symbolic-ref", "HEAD"], { cwd: repo })).trim();
}

export async function setHeadRef(repo: string, ref: string): Promise<void> {
  await git(["symbolic-ref", "--", "HEAD", ref], { cwd: repo });
}

export async function isBranchName(name: string): Promise<boolean> {
  if (name.startsWith("-") || name === "HEAD" || name.includes("\0")) return false;
  return (await gitOrNothing(["check-ref-format", `refs/heads/${name}`])) !== undefined;
}
