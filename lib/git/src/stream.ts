// Reads of any size: git is stopped as soon as its reader has enough.
import { GitError, type RunOptions, spawnGit } from "./run.ts";

const DEFAULT_TIMEOUT_MS = 20_000;
const MAX_RECORD_BYTES = 16 * 1024;

export const LITERAL_PATHS = { GIT_LITERAL_PATHSPECS: "1" };

/** These options are for a git whose output is read as it comes. */
export interface StreamOptions extends Omit<RunOptions, "maxBytes"> {
  /** Use `Infinity` for a download, which goes at its reader's pace. */
  timeoutMs?: number;
}

export class GitTimeout extends Error {
  constructor(command: string, timeoutMs: number) {
    super(`git ${command} took more than ${timeoutMs / 1000} seconds`);
  }
}

export async function* gitChunks(args: string[], options: StreamOptions): AsyncGenerator<Buffer> {
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const command = args[0] ?? "";
  const child = spawnGit(args, options);
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-2048);
  });
  const ended = new Promise<number | null | Error>((resolve) => {
    child.on("error", resolve).on("close", resolve);
  });
  const timer = Number.isFinite(timeoutMs) ? setTimeout(() => child.kill(), timeoutMs) : undefined;
  child.stdin.end(options.input);
  try {
    yield* child.stdout;
    const outcome = await ended;
    if (outcome instanceof Error) throw outcome;
    if (outcome === null && child.killed) throw new GitTimeout(command, timeoutMs);
    if (outcome !== 0) throw new GitError(command, outcome, stderr);
  } finally {
    clearTimeout(timer);
    child.kill();
  }
}

/** Returns the first `maxBytes` of git's output. */
export async function gitHead(
  args: string[],
  options: StreamOptions & { maxBytes: number },
): Promise<{ bytes: Buffer; cut: boolean }> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of gitChunks(args, options)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > options.maxBytes) break;
  }
  const bytes = Buffer.concat(chunks, Math.min(size, options.maxBytes));
  return { bytes, cut: size > options.maxBytes };
}

/**
 * Git's output in records, with a character for each byte: `decode` gives the text. A very long
 * record is cut, and ends in an ellipsis.
 */
export async function* gitRecords(
  args: string[],
  options: StreamOptions & { separator: "\n" | "\0" },
): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of gitChunks(args, options)) {
    const records = (rest + chunk.toString("latin1")).split(options.separator);
    rest = (records.pop() ?? "").slice(0, MAX_RECORD_BYTES + 1);
    for (const record of records) yield record.length > MAX_RECORD_BYTES ? shorten(record) : record;
  }
  if (rest) yield rest;
}

function shorten(record: string): string {
  const kept = record.slice(0, MAX_RECORD_BYTES).replace(/[\xc0-\xff][\x80-\xbf]{0,3}$/, "");
  return kept + Buffer.from("…").toString("latin1");
}

/** Reads a record as UTF-8, or else as Latin-1. */
export function decode(record: string): string {
  const text = Buffer.from(record, "latin1").toString();
  return text.includes("\ufffd") && !record.includes("\xef\xbf\xbd") ? record : text;
}

/** Runs a reader that collects as it goes, and says whether it got to its end in time. */
export async function finishesInTime(read: () => Promise<boolean>): Promise<boolean> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof GitTimeout) return false;
    throw error;
  }
}
