import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";

interface Place {
  scanPath: string;
}

/** Returns the knot's own folder among the repositories, which only its user can enter. */
export function privateFolder({ scanPath }: Place): string {
  return join(scanPath, ".knot");
}

export function scratchFolder(config: Place): string {
  return join(privateFolder(config), "scratch");
}

/** Empties the scratch space of what a crash left there. */
export async function resetScratch(config: Place): Promise<void> {
  const folder = scratchFolder(config);
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true, mode: 0o700 });
}

/**
 * Makes a temporary folder on the repositories' file system, so that a rename moves things in or
 * out.
 */
export async function makeScratch(config: Place): Promise<AsyncDisposable & { path: string }> {
  const path = await mkdtemp(join(scratchFolder(config), "work-"));
  return { path, [Symbol.asyncDispose]: () => rm(path, { recursive: true, force: true }) };
}
