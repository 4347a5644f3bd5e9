import { git, gitBytes, gitOrNothing } from "./run.ts";

export interface TreeEntry {
  name: string;
  /** Six octal digits. */
  mode: string;
  type: string;
  id: string;
  /** Zero for anything but a blob. */
  size: number;
}

export function isRegularFile(entry: TreeEntry): boolean {
  return entry.mode.startsWith("100");
}

/** The type and id of what is at `path` in a commit, given by its id. */
export async function findPath(
  repo: string,
  commit: string,
  path: string,
): Promise<{ type: string; id: string } | undefined> {
  if (path.includes("\0")) return undefined;
  const found = await gitOrNothing(["cat-file", "-z", "--batch-check"], {
    cwd: repo,
    input: `${commit}:${path}\0`,
  });
  const [, id, type] = /^([\da-f]+) (blob|tree|commit) \d+\n$/.exec(found ?? "") ?? [];
  return id && type ? { id, type } : undefined;
}

export async function listTree(repo: string, treeId: string): Promise<TreeEntry[]> {
  const listing = await git(["ls-tree", "-z", "--long", "--end-of-options", treeId], { cwd: repo });
  return listing.split("\0").filter(Boolean).map(parseTreeEntry);
}

export function parseTreeEntry(line: string): TreeEntry {
  const tab = line.indexOf("\t");
  const [mode = "", type = "", id = "", size] = line.slice(0, tab).split(/ +/);
  return { name: line.slice(tab + 1), mode, type, id, size: Number(size) || 0 };
}

/** Reads blobs whole, by id, with one git. Check their sizes first. */
export async function readBlobs(repo: string, ids: string[]): Promise<Buffer[]> {
  if (ids.length === 0) return [];
  const output = await gitBytes(["cat-file", "--batch=%(objectsize)"], {
    cwd: repo,
    input: `${ids.join("\n")}\n`,
  });
  let offset = 0;
  return ids.map((id) => {
    const start = output.indexOf("\n", offset) + 1;
    const size = Number(output.toString("latin1", offset, start));
    if (Number.isNaN(size)) throw new Error(`object ${id} is missing`);
    offset = start + size + 1;
    return output.subarray(start, start + size);
  });
}
