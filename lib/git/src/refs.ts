import { readFileSync } from "node:fs";
import { catFile } from "./cat-file.ts";
import { git, gitOrNothing } from "./run.ts";

/** A ref moves from one id to another, and a zero id stands for its absence. */
export interface RefChange {
  ref: string;
  oldSha: string;
  newSha: string;
}

/** Returns the commit that a branch, tag or id leads to. */
export async function resolveCommit(repo: string, revision: string): Promise<string | undefined> {
  // Only names and ids: the rest of git's revision syntax can search the whole history.
  if (/[ \t-\r:\0]|\^\{|@\{|\.\.|^\^/.test(revision)) return undefined;
  return (await resolveAll(repo, [`${revision}^{commit}`]))[0];
}

/** Lists every ref under `prefix`, with the id it names. */
export async function listRefs(repo: string, prefix = "refs/"): Promise<Map<string, string>> {
  const format = "--format=%(refname) %(objectname)";
  const lines = (await git(["for-each-ref", format, "--", prefix], { cwd: repo })).split("\n");
  return new Map(lines.filter(Boolean).map((line) => line.split(" ") as [string, string]));
}

/** Lists the refs under `prefix` that lead to `commit` or to one of its ancestors. */
export async function listRefsIn(
  repo: string,
  prefix: string,
  commit: string,
): Promise<Set<string>> {
  const args = ["for-each-ref", "--format=%(refname)", `--merged=${commit}`, "--", prefix];
  return new Set((await git(args, { cwd: repo })).split("\n").filter(Boolean));
}

/**
 * Returns the full name of the branch that a bare repository's HEAD names, whether or not it exists
 * yet.
 */
export async function headRef(repo: string): Promise<string> {
  // In a repository that keeps its refs in a reftable, the file names `.invalid`.
  const named = /^ref: (refs\/heads\/[^.].*)\n$/.exec(readFileSync(`${repo}/HEAD`, "utf8"))?.[1];
  return named ?? (await git(["symbolic-ref", "HEAD"], { cwd: repo })).trim();
}

export async function setHeadRef(repo: string, ref: string): Promise<void> {
  await git(["symbolic-ref", "--", "HEAD", ref], { cwd: repo });
}

export async function isBranchName(name: string): Promise<boolean> {
  if (name.startsWith("-") || name === "HEAD" || name.includes("\0")) return false;
  return (await gitOrNothing(["check-ref-format", `refs/heads/${name}`])) !== undefined;
}

/** Returns the id that one ref names, given its full name. */
export async function readRef(repo: string, ref: string): Promise<string | undefined> {
  if (ref.includes("\0")) return undefined;
  return (await gitOrNothing(["show-ref", "--verify", "--hash", "--", ref], { cwd: repo }))?.trim();
}

/** Moves or deletes a ref of the server's own, with none of a push's rules or events. */
export async function writeRef(repo: string, ref: string, id: string | undefined): Promise<void> {
  const args = ["update-ref", ...(id ? ["--", ref, id] : ["-d", "--", ref])];
  await git(args, { cwd: repo, config: { "core.fsync": "all" } });
}

/** Returns the refs that match any of the globs. */
export async function matchRefs(repo: string, globs: string[]): Promise<Set<string>> {
  if (globs.length === 0) return new Set();
  const names = await git(["for-each-ref", "--format=%(refname)", "--", ...globs], { cwd: repo });
  return new Set(names.split("\n").filter(Boolean));
}

/** Resolves many expressions, such as `ID^{commit}`, with one git. None may hold a line break. */
export async function resolveAll(
  repo: string,
  expressions: string[],
): Promise<(string | undefined)[]> {
  return (await catFile(repo, "info", expressions)).map((object) => object?.id);
}

export async function isAncestor(
  repo: string,
  olderId: string,
  newerId: string,
  env?: Record<string, string>,
): Promise<boolean> {
  const args = ["merge-base", "--is-ancestor", olderId, newerId];
  return (await gitOrNothing(args, { cwd: repo, env })) !== undefined;
}
