import { type FileDiff, type PatchLimits, PatchParser } from "./patch-parser.ts";
import { gitOrNothing } from "./run.ts";
import { finishesInTime, gitChunks, gitHead, gitRecords } from "./stream.ts";

const MAX_FILES = 3000;
export const DIFF_LIMITS: PatchLimits = { fileLines: 3000, lines: 15_000, bytes: 2 * 1024 * 1024 };

/** A diff runs between two commits, given by id. Without a base, the head is a root commit. */
export interface DiffRange {
  base?: string;
  head: string;
}

function diffArgs({ base, head }: DiffRange, ...options: string[]): string[] {
  const commits = base ? [base, head] : ["--root", head];
  return ["diff-tree", "--patch", "--find-renames", "--no-commit-id", ...options, ...commits];
}

/** `cut` says that there are more files. */
export async function readDiff(
  repo: string,
  range: DiffRange,
): Promise<{ files: FileDiff[]; cut: boolean }> {
  const parser = new PatchParser(DIFF_LIMITS);
  const whole = await finishesInTime(async () => {
    for await (const line of gitRecords(diffArgs(range), { cwd: repo, separator: "\n" })) {
      parser.push(line);
      if (parser.files.length > MAX_FILES) return false;
    }
    return true;
  });
  return { files: parser.files.slice(0, MAX_FILES), cut: !whole };
}

/** Streams a whole diff that `git apply` takes. */
export function streamDiff(repo: string, range: DiffRange): AsyncGenerator<Buffer> {
  return gitChunks(diffArgs(range, "--binary"), { cwd: repo, timeoutMs: Infinity });
}

/** Returns nothing if the diff is larger than `maxBytes`. */
export async function readRawDiff(
  repo: string,
  range: DiffRange,
  maxBytes: number,
): Promise<Buffer | undefined> {
  const { bytes, cut } = await gitHead(diffArgs(range, "--binary"), { cwd: repo, maxBytes });
  return cut ? undefined : bytes;
}

/** Returns a commit as a mail for `git am`. It returns nothing if it is larger than `maxBytes`. */
export async function formatPatch(
  repo: string,
  commit: string,
  maxBytes: number,
  env?: Record<string, string>,
): Promise<Buffer | undefined> {
  const args = ["format-patch", "--stdout", "--always", "--no-signature", "-1", commit];
  const { bytes, cut } = await gitHead(args, { cwd: repo, maxBytes, env });
  return cut ? undefined : bytes;
}

export async function mergeBase(
  repo: string,
  one: string,
  other: string,
  env?: Record<string, string>,
): Promise<string | undefined> {
  return (await gitOrNothing(["merge-base", one, other], { cwd: repo, env }))?.trim();
}
