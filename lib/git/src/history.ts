// Who changed a path, and when. Each function takes a commit's id, never a name.
import { DIFF_LIMITS } from "./diffs.ts";
import { type FileDiff, PatchParser, unquote } from "./patch-parser.ts";
import { decode, gitRecords, LITERAL_PATHS, type StreamOptions } from "./stream.ts";

/** Names a file or a folder as it was at one commit. */
export interface PathAt {
  commit: string;
  path: string;
}

/** Says what one commit did to one file. */
export interface PathChange extends PathAt {
  /** This is git's letter: A, M, D, R, C or T. */
  status: string;
  oldPath?: string;
}

/** A hunk is a run of lines that the same commit last changed. */
export interface BlameHunk extends PathAt {
  start: number;
  count: number;
  /** This says where these lines were in `commit`. */
  sourceStart: number;
  /** This is the file just before that commit, if it was there. */
  previous?: PathAt;
}

/** Yields each path that each commit of a `git log` changes. */
export async function* changes(args: string[], options: StreamOptions): AsyncGenerator<PathChange> {
  // No path starts with a slash, so that marks a commit.
  const log = ["log", "-z", "--name-status", "--format=/%H", ...args];
  let commit = "";
  let fields: string[] = [];
  for await (const record of gitRecords(log, { ...options, env: LITERAL_PATHS, separator: "\0" })) {
    if (record.startsWith("/")) commit = record.slice(1);
    else if (record) fields.push(decode(record));
    const [letters = "", first = "", second] = fields;
    const status = letters.trim().charAt(0);
    if (fields.length < (status === "R" || status === "C" ? 3 : 2)) continue;
    yield second
      ? { commit, status, path: second, oldPath: first }
      : { commit, status, path: first };
    fields = [];
  }
}

/** Returns them newest first, across renames. */
export async function fileHistory(
  repo: string,
  { commit, path }: PathAt,
  limit: number,
): Promise<PathChange[]> {
  // Not `--skip`: git misses a rename in the commits that it skips.
  const args = ["--follow", `--max-count=${limit}`, commit, "--", path];
  return Array.fromAsync(changes(args, { cwd: repo }));
}

/** Returns the commits that changed a range of lines, newest first, each with its change to them. */
export async function lineHistory(
  repo: string,
  { commit, path, start, end }: PathAt & { start: number; end: number },
  { skip, limit }: { skip: number; limit: number },
): Promise<{ commit: string; files: FileDiff[] }[]> {
  const args = [
    "log",
    "--format=%x00%H",
    `--max-count=${skip + limit}`,
    `-L${start},${end}:${path}`,
    commit,
  ];
  const parser = new PatchParser(DIFF_LIMITS);
  const starts: { commit: string; first: number }[] = [];
  for await (const line of gitRecords(args, { cwd: repo, env: LITERAL_PATHS, separator: "\n" })) {
    if (line.startsWith("\0")) starts.push({ commit: line.slice(1), first: parser.files.length });
    else if (starts.length > skip) parser.push(line);
  }
  return starts
    .map((each, index) => ({
      commit: each.commit,
      files: parser.files.slice(each.first, starts[index + 1]?.first),
    }))
    .slice(skip);
}

export async function blame(repo: string, { commit, path }: PathAt): Promise<BlameHunk[]> {
  const args = ["blame", "--incremental", commit, "--", path];
  const hunks: BlameHunk[] = [];
  for await (const line of gitRecords(args, { cwd: repo, separator: "\n" })) {
    const [, id, sourceStart, start, count] =
      /^([\da-f]{40,64}) (\d+) (\d+) (\d+)$/.exec(line) ?? [];
    if (id)
      hunks.push({
        commit: id,
        path,
        start: Number(start),
        count: Number(count),
        sourceStart: Number(sourceStart),
      });
    const hunk = hunks.at(-1);
    const [, before, name] = /^previous (\w+) (.*)$/s.exec(line) ?? [];
    if (hunk && before && name) hunk.previous = { commit: before, path: unquote(name) };
    if (hunk && line.startsWith("filename ")) hunk.path = unquote(line.slice("filename ".length));
  }
  return hunks.sort((a, b) => a.start - b.start);
}
