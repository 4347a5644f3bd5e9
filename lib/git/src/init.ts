import { git } from "./run.ts";

export type ObjectFormat = "sha1" | "sha256";

/** Makes a bare repository at `path`. One that is already there is left as it is. */
export async function initBare(
  path: string,
  defaultBranch: string,
  format: ObjectFormat = "sha1",
): Promise<void> {
  const choices = [`--initial-branch=${defaultBranch}`, `--object-format=${format}`];
  await git(["init", "--bare", "--quiet", "--template=", ...choices, "--", path], {
    config: { "core.fsync": "all" },
  });
}
