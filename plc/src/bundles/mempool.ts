// The operations that wait for the next bundle, as raw lines.
import { open } from "node:fs/promises";
import { joinLines, type Line, parseLine, splitLines } from "../operations/line.ts";
import { readIfPresent } from "./folder.ts";

export interface Mempool {
  path: string;
  lines: Line[];
  /** The bytes of whole lines. Anything after them is a write under way, or one that was cut off. */
  size: number;
}

/** Parses only what has been added since `known`. */
export function readMempool(path: string, known?: Mempool): Mempool {
  const content = readIfPresent(path) ?? Buffer.alloc(0);
  const last = known?.lines.at(-1)?.raw;
  const continues =
    known?.path === path &&
    last &&
    content.subarray(known.size - last.length - 1, known.size - 1).equals(last);
  const { lines, size } = continues ? known : { lines: [], size: 0 };
  // A copy, so that the lines do not keep the whole file in memory.
  const added = Buffer.from(content.subarray(size, content.lastIndexOf("\n") + 1));
  return {
    path,
    lines: [...lines, ...splitLines(added).map(parseLine)],
    size: size + added.length,
  };
}

export async function appendToMempool(
  { path, lines, size }: Mempool,
  added: Line[],
): Promise<Mempool> {
  const bytes = joinLines(added.map(({ raw }) => raw));
  await using file = await open(path, "a");
  await file.truncate(size);
  await file.appendFile(bytes);
  await file.sync();
  return { path, lines: [...lines, ...added], size: size + bytes.length };
}
