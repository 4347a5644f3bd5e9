import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { git } from "./run.ts";
import { SMALL_MACHINE } from "./transport.ts";

/**
 * Copies a bare repository that may be taking pushes. A fetch gets each ref with all that it leads
 * to.
 */
export async function copyRepository(from: string, to: string): Promise<void> {
  await git(["clone", "--mirror", "--no-local", "--quiet", "--template=", "--", from, to], {
    config: SMALL_MACHINE,
  });
  // A clone guesses these for an empty repository, and adds a remote.
  for (const name of ["HEAD", "config"]) await copyFile(join(from, name), join(to, name));
}
