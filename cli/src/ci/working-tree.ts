import { cp, lstat, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { readNetwork } from "@skein/devnet/network-file";
import { checkOut, listWorkingFiles } from "@skein/git/checkout";
import { git, gitOrNothing } from "@skein/git/run";
import { UserError } from "@skein/runtime/errors";
import type { CloneOptions } from "@skein/workflow/sections/clone";
import { publicAddress } from "./step-origin.ts";

/** A working tree is the clone that `skein ci run` copies into each workspace. */
export interface WorkingTree {
  root: string;
  name: string;
  ref: string;
  /** The commit is empty before the first commit. */
  commit: string;
  /** This is where a step's `origin` leads. */
  origin?: string;
}

export async function findWorkingTree(): Promise<WorkingTree> {
  const ask = async (...args: string[]): Promise<string> =>
    (await gitOrNothing(args, { asUser: true }))?.replace(/\n$/, "") ?? "";
  const root = await ask("rev-parse", "--show-toplevel");
  if (!root) throw new UserError("this folder is not in a git repository");
  const { SKEIN_NETWORK: networkFile } = process.env;
  const network = networkFile ? await readNetwork(networkFile).catch(() => undefined) : undefined;
  return {
    root,
    origin: publicAddress(await ask("config", "--get", "remote.origin.url"), network),
    name: basename(root),
    ref: (await ask("symbolic-ref", "--quiet", "HEAD")) || "refs/heads/HEAD",
    commit: await ask("rev-parse", "--verify", "--quiet", "HEAD"),
  };
}

/** Makes the checkout that a spindle would, then lays the uncommitted changes over it. */
export async function copyWorkingTree(
  { root, commit, ref, origin }: WorkingTree,
  folder: string,
  { depth, tags }: CloneOptions,
  signal: AbortSignal,
): Promise<string> {
  const branch = /^refs\/heads\/(?!HEAD$)(.+)/.exec(ref)?.[1];
  const request = { url: pathToFileURL(root).href, sha: commit, branch, depth, tags };
  if (commit) await checkOut(folder, request, { signal });
  else await git(["init", "--quiet", "--template="], { cwd: folder });
  if (origin) await git(["config", "remote.origin.url", origin], { cwd: folder });
  for (const path of await listWorkingFiles(folder))
    await rm(join(folder, path), { recursive: true, force: true });
  for (const path of await listWorkingFiles(root)) {
    signal.throwIfAborted();
    const found = await lstat(join(root, path)).catch(() => undefined);
    // A folder is a submodule, which the clone step fetches if the workflow asks for it.
    if (!found || found.isDirectory()) continue;
    await rm(join(folder, path), { recursive: true, force: true });
    await cp(join(root, path), join(folder, path), { verbatimSymlinks: true });
  }
  return "the working tree, without its ignored files";
}
