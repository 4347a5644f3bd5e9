import { catFile, type GitObject } from "./cat-file.ts";

/** An entry is one file, folder, link or submodule of a tree. */
export interface TreeEntry {
  name: string;
  /** A mode has six octal digits. */
  mode: string;
  type: string;
  id: string;
  /** This is zero for anything but a blob. */
  size: number;
}

export function isRegularFile(entry: TreeEntry): boolean {
  return entry.mode.startsWith("100");
}

/** Returns a tree's entries, without their sizes. `treeish` is the id of a tree or of a commit. */
export async function readTree(repo: string, treeish: string): Promise<TreeEntry[]> {
  const [tree] = await catFile(repo, "contents", [`${treeish}^{tree}`]);
  if (!tree) throw new Error(`${treeish} has no tree`);
  return parseTree(tree);
}

export async function withSizes(repo: string, entries: TreeEntry[]): Promise<TreeEntry[]> {
  const ids = entries.filter(({ type }) => type === "blob").map(({ id }) => id);
  const sizes = new Map((await catFile(repo, "info", ids)).map((blob) => [blob?.id, blob?.size]));
  return entries.map((entry) => ({ ...entry, size: sizes.get(entry.id) ?? 0 }));
}

export async function listTree(repo: string, treeish: string): Promise<TreeEntry[]> {
  return withSizes(repo, await readTree(repo, treeish));
}

/**
 * Returns the entries of a commit's folder, without their sizes. It returns none if there is no
 * such folder.
 */
export async function readFolder(repo: string, commit: string, path: string): Promise<TreeEntry[]> {
  let entries = await readTree(repo, commit);
  for (const name of path ? path.split("/") : []) {
    const folder = entries.find((entry) => entry.name === name);
    if (folder?.type !== "tree") return [];
    entries = await readTree(repo, folder.id);
  }
  return entries;
}

/** Returns what is at `path` in a commit. The entry's name is its whole path. */
export async function findEntry(
  repo: string,
  commit: string,
  path: string,
): Promise<TreeEntry | undefined> {
  const slash = path.lastIndexOf("/");
  const beside = await readFolder(repo, commit, path.slice(0, Math.max(slash, 0)));
  const named = beside.filter(({ name }) => name === path.slice(slash + 1));
  const [entry] = await withSizes(repo, named);
  return entry && { ...entry, name: path };
}

function parseTree({ id, bytes }: GitObject): TreeEntry[] {
  const entries: TreeEntry[] = [];
  for (let start = 0; start < bytes.length;) {
    const space = bytes.indexOf(0x20, start);
    const nul = bytes.indexOf(0, space);
    if (space < 0 || nul < 0) throw new Error(`the tree ${id} is damaged`);
    const { mode, type } = kindOf(parseInt(bytes.toString("latin1", start, space), 8));
    start = nul + 1 + id.length / 2;
    const name = bytes.toString("utf8", space + 1, nul);
    entries.push({ name, mode, type, id: bytes.toString("hex", nul + 1, start), size: 0 });
  }
  return entries;
}

/** Old trees have modes such as 100664, which git shows as the nearest usual one. */
function kindOf(mode: number): Pick<TreeEntry, "mode" | "type"> {
  switch (mode & 0o170000) {
    case 0o100000:
      return { mode: mode & 0o100 ? "100755" : "100644", type: "blob" };
    case 0o120000:
      return { mode: "120000", type: "blob" };
    case 0o040000:
      return { mode: "040000", type: "tree" };
    default:
      return { mode: "160000", type: "commit" };
  }
}

/** Reads a line of `git ls-tree`. */
export function parseTreeEntry(line: string): TreeEntry {
  const tab = line.indexOf("\t");
  const [mode = "", type = "", id = "", size] = line.slice(0, tab).split(/ +/);
  return { name: line.slice(tab + 1), mode, type, id, size: Number(size) || 0 };
}

/** Reads objects whole, by id. Check their sizes first. */
export async function readBlobs(repo: string, ids: string[]): Promise<Buffer[]> {
  return (await catFile(repo, "contents", ids)).map((object, index) => {
    if (!object) throw new Error(`object ${ids[index]} is missing`);
    return object.bytes;
  });
}
