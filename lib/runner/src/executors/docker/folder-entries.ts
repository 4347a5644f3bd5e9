import { createReadStream, lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { NewEntry } from "../executor.ts";

const SMALL_FILE_BYTES = 64 * 1024;
const ENTRIES_A_TURN = 32;

/**
 * Yields the entries of a folder that was just written. They are in the page cache, where a call
 * that blocks costs far less than a trip through the thread pool.
 */
export async function* entriesOf(root: string): AsyncGenerator<NewEntry> {
  const names = readdirSync(root);
  for (let count = 1, name; (name = names.pop()) !== undefined; count += 1) {
    if (count % ENTRIES_A_TURN === 0) await setImmediate();
    const path = join(root, name);
    const found = lstatSync(path);
    const { size, mtime } = found;
    const entry = { name, mtime, mode: found.mode & 0o7777, size: 0, bytes: [] };
    if (found.isDirectory()) {
      for (const child of readdirSync(path)) names.push(`${name}/${child}`);
      yield { ...entry, type: "directory" };
    } else if (found.isSymbolicLink()) {
      yield { ...entry, type: "symlink", linkname: readlinkSync(path) };
    } else if (found.isFile()) {
      const bytes = size > SMALL_FILE_BYTES ? createReadStream(path) : [readFileSync(path)];
      yield { ...entry, type: "file", size, bytes };
    }
  }
}
