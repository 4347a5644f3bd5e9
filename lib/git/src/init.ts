import { git } from "./run.ts";

/** Makes a bare repository at `path`. One that is already there is left as it is. */
export async function initBare(path: string, defaultBranch: string): Promise<void> {
  const branch = `--initial-branch=${defaultBranch}`;
  await git(["init", "--bare", "--quiet", "--template=", branch, "--", path], {
    config: { "core.fsync": "all" },
  });
}
