// A bundle's file: a skippable zstd frame of metadata, then a frame for each hundred lines.
import { constants, zstdCompressSync, zstdDecompressSync } from "node:zlib";
import { describeError, UserError } from "@skein/runtime/errors";
import { joinLines } from "../operations/line.ts";

export const FRAME_LINES = 100;
export const MAX_BUNDLE_BYTES = 256 * 2 ** 20;
export const HEADER_BYTES = 8;
const SKIPPABLE_MAGIC = 0x184d2a50;
const FRAME_MAGIC = 0xfd2fb528;
const RUN_LENGTH_BLOCK = 1;
/** Above a usual frame, so that its output is one allocation. */
const CHUNK_BYTES = 128 * 1024;

export interface Metadata {
  origin?: string;
  bundle_number?: number;
  content_hash?: string;
  parent_hash?: string;
  created_at?: string;
  frame_offsets?: number[];
  [field: string]: unknown;
}

export function encodeBundle(lines: Buffer[], metadata: Metadata): Buffer {
  const frames: Buffer[] = [];
  const offsets = [0];
  for (let start = 0, size = 0; start < lines.length; start += FRAME_LINES) {
    const content = joinLines(lines.slice(start, start + FRAME_LINES));
    const frame = zstdCompressSync(content, {
      params: { [constants.ZSTD_c_compressionLevel]: 1 },
      pledgedSrcSize: content.length,
    });
    frames.push(frame);
    offsets.push((size += frame.length));
  }
  const json = Buffer.from(
    JSON.stringify({
      ...metadata,
      frame_count: frames.length,
      frame_size: FRAME_LINES,
      frame_offsets: offsets,
    }),
  );
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(SKIPPABLE_MAGIC);
  header.writeUInt32LE(json.length, 4);
  return Buffer.concat([header, json, ...frames]);
}

/** From the start of a file. An older file has none, and a start that is too short gives none. */
export function readMetadata(start: Buffer): { metadata: Metadata; dataStart: number } | undefined {
  if (start.length < HEADER_BYTES || start.readUInt32LE() !== SKIPPABLE_MAGIC) return undefined;
  const dataStart = HEADER_BYTES + start.readUInt32LE(4);
  try {
    return {
      metadata: { ...(JSON.parse(start.toString("utf8", HEADER_BYTES, dataStart)) as Metadata) },
      dataStart,
    };
  } catch {
    return undefined;
  }
}

/** Each frame's content in turn. Node's decoder would stop after the first. */
export function* decodeFrames(file: Buffer): Generator<Buffer> {
  let room = MAX_BUNDLE_BYTES;
  try {
    for (let start = 0; start < file.length;) {
      const isSkippable = file.readUInt32LE(start) >>> 4 === SKIPPABLE_MAGIC >>> 4;
      const end = isSkippable
        ? start + HEADER_BYTES + file.readUInt32LE(start + 4)
        : endOfFrame(file, start);
      if (end > file.length) throw new RangeError();
      if (!isSkippable) {
        const content = zstdDecompressSync(file.subarray(start, end), {
          maxOutputLength: Math.max(1, room),
          chunkSize: CHUNK_BYTES,
        });
        if ((room -= content.length) < 0) throw new RangeError();
        yield content;
      }
      start = end;
    }
  } catch (error) {
    const reason =
      error instanceof RangeError
        ? `it is cut short, or holds over ${MAX_BUNDLE_BYTES / 2 ** 20} MiB`
        : describeError(error);
    throw new UserError(`the file cannot be decompressed: ${reason}`);
  }
}

/** Walks the block headers, as RFC 8878 lays them out. */
function endOfFrame(file: Buffer, start: number): number {
  if (file.readUInt32LE(start) !== FRAME_MAGIC) throw new Error("it is not zstd");
  const flags = file.readUInt8(start + 4);
  const isSingleSegment = (flags & 0x20) !== 0;
  const sizeBytes = flags >> 6 === 0 ? Number(isSingleSegment) : 1 << (flags >> 6);
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  let at = start + 5 + Number(!isSingleSegment) + dictionaryBytes + sizeBytes;
  for (let isLast = false; !isLast;) {
    const block = file.readUIntLE(at, 3);
    isLast = (block & 1) === 1;
    at += 3 + (((block >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : block >> 3);
  }
  const checksumBytes = flags & 4;
  return at + checksumBytes;
}
