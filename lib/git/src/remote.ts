import { once } from "node:events";
import type { ObjectFormat } from "./init.ts";
import { git, GitError, spawnGit } from "./run.ts";
import { OBJECT_CHECKS } from "./transport.ts";

const MAX_ERROR_CHARS = 1000;

export const BRANCHES_AND_TAGS = ["+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*"];

/** A remote is another repository, with the only way by which git may reach it. */
export interface Remote {
  url: string;
  protocol: "file" | "http" | "https" | "ssh";
  config?: Record<string, string>;
  env?: Record<string, string>;
}

function reach({ protocol, config, env }: Remote): Pick<Remote, "config" | "env"> {
  return {
    config: { ...config, "http.followRedirects": "false" },
    env: { ...env, GIT_ALLOW_PROTOCOL: protocol },
  };
}

/** Returns what a new repository needs to be like this one. An empty remote tells nothing. */
export async function describeRemote(
  remote: Remote,
  signal: AbortSignal,
): Promise<{ defaultBranch?: string; format?: ObjectFormat }> {
  const args = ["ls-remote", "--symref", "--", remote.url];
  const listing = await git(args, { ...reach(remote), cwd: "/", signal });
  const id = /^[\da-f]{40,}/m.exec(listing)?.[0];
  return {
    defaultBranch: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing)?.[1],
    format: id === undefined ? undefined : id.length === 64 ? "sha256" : "sha1",
  };
}

/** Returns the id that one of a remote's refs names, given its full name. */
export async function readRemoteRef(
  remote: Remote,
  ref: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  const args = ["ls-remote", "--heads", "--", remote.url, ref];
  const lines = (await git(args, { ...reach(remote), cwd: "/", signal })).split("\n");
  return lines.map((line) => line.split("\t")).find(([, name]) => name === ref)?.[0];
}

export async function fetchRefs(
  repo: string,
  remote: Remote,
  refspecs: string[],
  { signal, onProgress }: { signal: AbortSignal; onProgress?(line: string): void },
): Promise<void> {
  const flags = ["--progress", "--no-tags", "--no-write-fetch-head", "--no-auto-gc"];
  const { config, env } = reach(remote);
  const checks = Object.entries(OBJECT_CHECKS).map(([key, value]) => [`fetch.${key}`, value]);
  const child = spawnGit(["fetch", ...flags, "--", remote.url, ...refspecs], {
    cwd: repo,
    env,
    signal,
    config: {
      ...config,
      ...Object.fromEntries(checks),
      "fetch.unpackLimit": "1",
      "core.fsync": "all",
    },
  });
  let faults = "";
  child.stdin.end();
  child.stdout.resume();
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    for (const line of text.split(/[\r\n]/)) {
      if (/^(fatal|error):/.test(line)) faults = `${faults}${line}\n`.slice(0, MAX_ERROR_CHARS);
      else if (/\d+% \(/.test(line)) onProgress?.(line.trim());
    }
  });
  const [exitCode] = await once(child, "close");
  if (exitCode !== 0) throw new GitError("fetch", exitCode, faults);
}

/** Makes the remote's branches and tags equal to the repository's, and sends no other ref. */
export async function pushBranchesAndTags(
  repo: string,
  remote: Remote,
  signal: AbortSignal,
): Promise<void> {
  const args = ["push", "--quiet", "--prune", "--no-verify", "--", remote.url];
  await git([...args, ...BRANCHES_AND_TAGS], { ...reach(remote), cwd: repo, signal });
}
