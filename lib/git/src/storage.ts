import { statSync } from "node:fs";
import { open, readdir } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { git, gitBytes, type GitOptions, gitOrNothing } from "./run.ts";
import { OBJECT_CHECKS, SMALL_MACHINE } from "./transport.ts";

const MAX_REFS_SYNCED_SINGLY = 50;

/** Bounds what a repack takes, for a machine with little memory. */
const FRUGAL = { ...SMALL_MACHINE, "pack.threads": "1", "core.fsync": "all" };

/** Has git write objects to `folder`, and read the repository's own too. Run git in the repository. */
export function overlayEnvironment(folder: string): Record<string, string> {
  // Relative, because this variable is split at colons and a DID has them.
  return { GIT_OBJECT_DIRECTORY: folder, GIT_ALTERNATE_OBJECT_DIRECTORIES: "objects" };
}

/** Copies what `head` adds to `base` from an overlay into the repository, checked as a push is. */
export async function keepObjects(
  repo: string,
  overlay: string,
  { base, head }: { base: string; head: string },
): Promise<void> {
  const pack = await gitBytes(
    ["pack-objects", "--revs", "--thin", "--stdout", "--local", "--quiet"],
    {
      cwd: repo,
      env: overlayEnvironment(overlay),
      input: `${head}\n^${base}\n`,
    },
  );
  const allowed = Object.entries(OBJECT_CHECKS).flatMap(([key, value]) =>
    key.startsWith("fsck.") ? `${key.slice("fsck.".length)}=${value}` : [],
  );
  await git(["index-pack", "--stdin", "--fix-thin", `--strict=${allowed.join(",")}`], {
    cwd: repo,
    config: FRUGAL,
    input: pack,
  });
}

/**
 * Returns the bytes of a repository's objects, or of those in another object folder. Every push
 * asks, so no git is started.
 */
export async function objectBytes(repo: string, folder = "objects"): Promise<number> {
  const root = resolve(repo, folder);
  let bytes = 0;
  for (const part of (await readdir(root)).filter((name) => /^(pack|[\da-f]{2})$/.test(name))) {
    // A repack may remove either meanwhile.
    for (const name of await readdir(join(root, part)).catch(() => []))
      bytes += statSync(join(root, part, name), { throwIfNoEntry: false })?.size ?? 0;
  }
  return bytes;
}

/** Packs new objects and refs, and extends the bitmap and the commit graph, at a small cost. */
export async function repackRecent(repo: string, signal: AbortSignal): Promise<void> {
  const options: GitOptions = { cwd: repo, config: FRUGAL, signal };
  await git(["pack-refs", "--all"], options);
  await git(["repack", "-dq", "--geometric=2", "--write-midx", "--write-bitmap-index"], options);
  await git(["commit-graph", "write", "--reachable", "--split", "--changed-paths"], options);
}

/** Repacks everything, and drops what nothing has led to for two weeks. */
export async function collectGarbage(repo: string, signal: AbortSignal): Promise<void> {
  const config = { ...FRUGAL, "gc.writeCommitGraph": "false" };
  await git(["gc", "--quiet", "--cruft"], { cwd: repo, config, signal });
  const graph = ["commit-graph", "write", "--reachable", "--split=replace", "--changed-paths"];
  await git(graph, { cwd: repo, config, signal });
}

/** Puts moved refs on disk: a few one by one, and many by packing them into one file. */
export async function syncRefs(repo: string, refs: string[]): Promise<void> {
  if (refs.length > MAX_REFS_SYNCED_SINGLY) {
    // Packing fails while a repack holds the lock.
    const packed = await gitOrNothing(["pack-refs", "--all"], { cwd: repo, config: FRUGAL });
    if (packed !== undefined) return;
  }
  // A deleted ref has no file, and may have changed the packed ones.
  const paths = new Set([...refs, ...refs.map((ref) => dirname(ref)), "packed-refs"]);
  // A repository that an operator brought may keep its refs in a reftable.
  for (const name of await readdir(join(repo, "reftable")).catch(() => []))
    paths.add("reftable").add(`reftable/${name}`);
  await Promise.all([...paths].map((path) => syncIfPresent(join(repo, path))));
}

async function syncIfPresent(path: string): Promise<void> {
  await using file = await open(path).catch(() => undefined);
  await file?.sync();
}
