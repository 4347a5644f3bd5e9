// A commit's files: one at a time, all of them, or as an archive.
import { parseTreeEntry, readBlobs, type TreeEntry } from "./objects.ts";
import { gitOrNothing } from "./run.ts";
import { decode, gitChunks, gitHead, gitRecords } from "./stream.ts";

/** This is one entry of a commit's `.gitmodules`. */
export interface Submodule {
  name: string;
  url: string;
  branch?: string;
}

export async function* walkPaths(repo: string, commit: string): AsyncGenerator<string> {
  const args = ["ls-tree", "-r", "-z", commit];
  for await (const record of gitRecords(args, { cwd: repo, separator: "\0" })) {
    yield parseTreeEntry(decode(record)).name;
  }
}

export async function* walkFiles(
  repo: string,
  commit: string,
  timeoutMs: number,
): AsyncGenerator<TreeEntry> {
  const args = ["ls-tree", "-r", "-z", "--long", commit];
  for await (const record of gitRecords(args, { cwd: repo, separator: "\0", timeoutMs })) {
    yield parseTreeEntry(decode(record));
  }
}

export async function readBlobHead(
  repo: string,
  { id, size }: Pick<TreeEntry, "id" | "size">,
  maxBytes: number,
): Promise<Buffer> {
  const [whole] = size <= maxBytes ? await readBlobs(repo, [id]) : [];
  if (whole) return whole;
  return (await gitHead(["cat-file", "blob", id], { cwd: repo, maxBytes })).bytes;
}

export function streamBlob(repo: string, id: string): AsyncGenerator<Buffer> {
  return gitChunks(["cat-file", "blob", id], { cwd: repo, timeoutMs: Infinity });
}

export async function findSubmodule(
  repo: string,
  commit: string,
  path: string,
): Promise<Submodule> {
  const args = ["config", "-z", "--no-includes", "--list", `--blob=${commit}:.gitmodules`];
  const listing = (await gitOrNothing(args, { cwd: repo })) ?? "";
  const settings = new Map(
    listing.split("\0").map((each) => each.split("\n", 2) as [string, string]),
  );
  const [key] =
    [...settings].find(([name, value]) => /^submodule\..*\.path$/.test(name) && value === path) ??
    [];
  const name = key?.slice("submodule.".length, -".path".length) ?? path;
  return {
    name,
    url: settings.get(`submodule.${name}.url`) ?? "",
    branch: settings.get(`submodule.${name}.branch`),
  };
}

export function streamArchive(
  repo: string,
  commit: string,
  format: string,
  prefix: string,
): AsyncGenerator<Buffer> {
  const args = ["archive", `--format=${format}`, `--prefix=${prefix}/`, commit];
  return gitChunks(args, { cwd: repo, timeoutMs: Infinity });
}
