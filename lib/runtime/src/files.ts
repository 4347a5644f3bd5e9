import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname, posix } from "node:path";
import { errorCode } from "./errors.ts";

/** A reader sees the old contents or the new, never a part. */
export async function writeFileAtomically(
  path: string,
  contents: string | Uint8Array,
  mode = 0o600,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const draft = `${path}.${crypto.randomUUID()}.tmp`;
  await writeFile(draft, contents, { mode, flush: true });
  await rename(draft, path);
}

export async function readTextIfPresent(path: string): Promise<string | undefined> {
  try {
    return await readFile(path, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Reads a private file, making it first if there is none. */
export async function readOrCreate(path: string, make: () => string): Promise<string> {
  const existing = await readTextIfPresent(path);
  if (existing !== undefined) return existing;
  const made = make();
  await writeFileAtomically(path, made);
  return made;
}

/**
 * Tells whether a link at a relative path leads to a place in the same tree, whatever other links
 * do.
 */
export function staysInside(path: string, target: string | undefined): target is string {
  // After a name, `..` would go up from wherever that name leads.
  if (!target || target.startsWith("/") || /(^|\/)(?!\.\.?\/)[^/]+\/(.*\/)?\.\.(\/|$)/.test(target))
    return false;
  return !/^\.\.(\/|$)/.test(posix.join(posix.dirname(path), target));
}
