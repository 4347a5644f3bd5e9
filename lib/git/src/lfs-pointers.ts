import { once } from "node:events";
import { createInterface } from "node:readline";
import { readBlobs } from "./objects.ts";
import { git, GitError, spawnGit } from "./run.ts";

/** A pointer is three short lines, so nearly every blob is ruled out by its size. */
const POINTER_BYTES = { least: 126, most: 145 };
const READ_AT_ONCE = 1000;
const POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\noid sha256:([\da-f]{64})\nsize (\d+)\n$/;

/** This is the LFS object that a pointer names. */
export interface LfsTarget {
  oid: string;
  size: number;
}

export function parseLfsPointer(text: string): LfsTarget | undefined {
  const [, oid, size] = POINTER.exec(text) ?? [];
  return oid ? { oid, size: Number(size) } : undefined;
}

/** Lists what every pointer in a repository's history points at. */
export function listLfsTargets(folder: string): Promise<LfsTarget[]> {
  return targetsAmong(folder, ["--batch-all-objects", "--unordered"], "");
}

/** Lists what the pointers that `head` adds to `base` point at. */
export async function listAddedLfsTargets(
  folder: string,
  { base, head }: { base: string; head: string },
): Promise<LfsTarget[]> {
  const args = ["rev-list", "--objects", "--no-object-names", head, `^${base}`];
  return targetsAmong(folder, [], await git(args, { cwd: folder }));
}

async function targetsAmong(folder: string, flags: string[], ids: string): Promise<LfsTarget[]> {
  const child = spawnGit(["cat-file", ...flags, "--batch-check"], { cwd: folder });
  child.stdin.end(ids);
  const closed = once(child, "close");
  child.stderr.resume();
  const candidates: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    const [id = "", type, size] = line.split(" ");
    if (
      type === "blob" &&
      Number(size) >= POINTER_BYTES.least &&
      Number(size) <= POINTER_BYTES.most
    )
      candidates.push(id);
  }
  await closed;
  if (child.exitCode !== 0) throw new GitError("cat-file", child.exitCode, "");

  const targets: LfsTarget[] = [];
  for (let start = 0; start < candidates.length; start += READ_AT_ONCE) {
    for (const blob of await readBlobs(folder, candidates.slice(start, start + READ_AT_ONCE)))
      targets.push(...[parseLfsPointer(String(blob))].filter((each) => each !== undefined));
  }
  return targets;
}
