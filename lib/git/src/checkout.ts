import { lstat, mkdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { isObjectId } from "./ids.ts";
import { parseLfsPointer } from "./lfs-pointers.ts";
import { git, type GitOptions } from "./run.ts";

/** Says which commit to check out, from where, and with how much history. */
export interface CheckoutRequest {
  url: string;
  /** This is the id of a commit, or of a tag that leads to one. */
  sha: string;
  /** This is what was pushed. A tag is made in the checkout too, for `git describe`. */
  ref?: string;
  /**
   * This is the remote's branch that the commit is on, which the checkout then has as
   * `origin/NAME`.
   */
  branch?: string;
  /** 0 fetches the whole history, of every branch. */
  depth: number;
  /** Fetches every tag. */
  tags: boolean;
}

/** A pointer is a file of a checkout that stands for an LFS object. */
export interface LfsPointer {
  path: string;
  oid: string;
  size: number;
}

const MAX_POINTER_BYTES = 1024;

/** Fills an empty folder with one commit of a remote repository. Returns the commit's summary. */
export async function checkOut(
  folder: string,
  { url, sha, ref, branch, depth, tags }: CheckoutRequest,
  options: GitOptions = {},
): Promise<string> {
  if (!isObjectId(sha)) throw new Error(`${sha} is not a commit id`);
  const run = (...args: string[]): Promise<string> => git(args, { ...options, cwd: folder });
  await run(
    "init",
    "--quiet",
    "--template=",
    "--initial-branch=main",
    `--object-format=${sha.length === 64 ? "sha256" : "sha1"}`,
  );
  await run("remote", "add", "--", "origin", url);
  // Tools that install hooks expect the folders that git's template would have made.
  for (const name of ["hooks", "info"]) await mkdir(join(folder, ".git", name));
  const wanted = [
    sha,
    ...(tags ? ["refs/tags/*:refs/tags/*"] : []),
    ...(depth === 0 ? ["refs/heads/*:refs/remotes/origin/*"] : []),
  ];
  // A whole history brings the tags that are in it, as a clone does.
  const extent = depth === 0 ? [] : ["--no-tags", `--depth=${depth}`];
  await run("fetch", "--quiet", ...extent, "origin", ...wanted);
  if (ref?.startsWith("refs/tags/")) await run("update-ref", ref, sha);
  if (branch && depth > 0) await run("update-ref", `refs/remotes/origin/${branch}`, sha);
  await run("checkout", "--quiet", "--detach", sha);
  return (await run("log", "--max-count=1", "--format=%h %s")).trim();
}

/** Lists the files of a checkout that LFS tracks and that still hold their pointers. */
export async function listLfsPointers(folder: string): Promise<LfsPointer[]> {
  const tracked = await git(["ls-files", "-z", "--", ":(attr:filter=lfs)"], { cwd: folder });
  const pointers: LfsPointer[] = [];
  for (const path of tracked.split("\0").filter(Boolean)) {
    const file = await lstat(join(folder, path));
    if (!file.isFile() || file.size > MAX_POINTER_BYTES) continue;
    const target = parseLfsPointer(await readFile(join(folder, path), "utf8"));
    if (target) pointers.push({ path, ...target });
  }
  return pointers;
}

/** Keeps files that were replaced on purpose out of `git status`. */
export async function treatAsUnchanged(folder: string, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  await git(["update-index", "--assume-unchanged", "-z", "--stdin"], {
    cwd: folder,
    input: `${paths.join("\0")}\0`,
  });
}

/**
 * Returns the files of a working tree that a commit of everything would hold, and some that are
 * deleted.
 */
export async function listWorkingFiles(folder: string): Promise<string[]> {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  return [...new Set((await git(args, { cwd: folder, asUser: true })).split("\0").filter(Boolean))];
}
