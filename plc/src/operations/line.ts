import { UserError } from "@skein/runtime/errors";

const NEWLINE = 0x0a;
const LINES_A_WRITE = 100;

/** One line of a directory's export. Its bytes are what is hashed, so they are never rewritten. */
export interface Line {
  raw: Buffer;
  did: string;
  cid: string;
  createdAt: string;
  /** `createdAt`, in milliseconds. */
  time: number;
}

/** What a line holds, as the directory's audit log also gives it. */
export interface LogEntry {
  did: string;
  operation: { type?: unknown; prev?: unknown; [field: string]: unknown };
  cid: string;
  nullified: boolean;
  createdAt: string;
}

/** The lines that are not empty, without their newlines. They share memory with `content`. */
export function splitLines(content: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0; start < content.length;) {
    const found = content.indexOf(NEWLINE, start);
    const end = found < 0 ? content.length : found;
    if (end > start) lines.push(content.subarray(start, end));
    start = end + 1;
  }
  return lines;
}

export function joinLines(lines: Buffer[]): Buffer {
  const newline = Buffer.of(NEWLINE);
  return Buffer.concat(lines.flatMap((line) => [line, newline]));
}

export function* inChunks(lines: Iterable<Buffer>): Generator<Buffer> {
  const batch: Buffer[] = [];
  for (const line of lines)
    if (batch.push(line) === LINES_A_WRITE) yield joinLines(batch.splice(0));
  if (batch.length > 0) yield joinLines(batch);
}

export function parseLine(raw: Buffer): Line {
  const { did, cid, createdAt } = entryOf(raw);
  return { raw, did, cid, createdAt, time: Date.parse(createdAt) };
}

export function entryOf(raw: Buffer): LogEntry {
  let entry: Partial<LogEntry> | null;
  try {
    entry = JSON.parse(raw.toString()) as typeof entry;
  } catch {
    entry = null;
  }
  const isWhole =
    typeof entry?.did === "string" &&
    typeof entry.cid === "string" &&
    typeof entry.createdAt === "string" &&
    !Number.isNaN(Date.parse(entry.createdAt)) &&
    typeof entry.operation === "object" &&
    entry.operation !== null;
  if (!isWhole)
    throw new UserError(`not an operation: ${JSON.stringify(raw.toString("utf8", 0, 120))}`);
  return entry as LogEntry;
}
