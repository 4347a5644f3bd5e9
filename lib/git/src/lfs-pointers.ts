import { once } from "node:events";
import { createInterface } from "node:readline";
import { readBlobs } from "./objects.ts";
import { GitError, spawnGit } from "./run.ts";

/** A pointer is three short lines, so nearly every blob is ruled out by its size. */
const POINTER_BYTES = { least: 126, most: 145 };
const READ_AT_ONCE = 1000;
const POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\noid sha256:([\da-f]{64})\nsize (\d+)\n$/;

export interface LfsTarget {
  oid: string;
  size: number;
}

export function parseLfsPointer(text: string): LfsTarget | undefined {
  const [, oid, size] = POINTER.exec(text) ?? [];
  return oid ? { oid, size: Number(size) } : undefined;
}

/** What every pointer in a repository's history points at. */
export async function listLfsTargets(folder: string): Promise<LfsTarget[]> {
  const child = spawnGit(["cat-file", "--batch-all-objects", "--unordered", "--batch-check"], {
    cwd: folder,
  });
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
