import type { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Bytes } from "@skein/runtime/storage/storage";
import { globBase, pathMatcher } from "@skein/workflow/glob";
import { extract, type Pack, pack } from "tar-stream";
import type { Entry, NewEntry, Workspace } from "./executor.ts";

/** Yields the entries of a tar archive, with `prefix` before each name. */
export async function* readTar(archive: Readable, prefix: string): AsyncGenerator<Entry> {
  const entries = extract();
  archive.on("error", (error) => entries.destroy(error)).pipe(entries as unknown as Writable);
  try {
    for await (const entry of entries) {
      const header = entry.header as Omit<Entry, "bytes">;
      const name = (prefix + header.name).replace(/\/$/, "");
      const linkname = header.type === "link" ? prefix + header.linkname : header.linkname;
      const { type, size, mode, mtime } = header;
      // A reader that stops early must not end the archive.
      const chunks = (entry as unknown as Bytes)[Symbol.asyncIterator]();
      const bytes = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
      yield { name, linkname, type, size, mode, mtime, bytes };
      while (!(await chunks.next()).done);
    }
  } finally {
    archive.destroy();
  }
}

export function writeTar(entries: AsyncIterable<NewEntry> | Iterable<NewEntry>): Bytes {
  const archive = pack();
  const fill = async (): Promise<void> => {
    for await (const { bytes, ...header } of entries) {
      if (header.type !== "file") archive.entry(header).on("error", () => undefined);
      else if (Array.isArray(bytes)) await addWhole(archive, header, Buffer.concat(bytes));
      else await pipeline(bytes, archive.entry(header) as unknown as Writable);
    }
  };
  fill().then(
    () => archive.finalize(),
    (error: Error) => archive.destroy(error),
  );
  return archive as Bytes;
}

export function textEntry(name: string, text: string, mode = 0o644): NewEntry {
  const bytes = Buffer.from(text);
  return { name, type: "file", mode, size: bytes.length, bytes: [bytes] };
}

/** Makes a folder that anyone may write to, as `/tmp` is. */
export function openFolderEntry(name: string): NewEntry {
  return { name, type: "directory", mode: 0o1777, size: 0, bytes: [] };
}

/** This is much quicker than a pipeline for each small file. */
function addWhole(archive: Pack, header: Omit<NewEntry, "bytes">, bytes: Buffer): Promise<void> {
  return new Promise((resolve, reject) =>
    archive
      .entry(header, bytes, (error) => (error ? reject(error) : resolve()))
      .on("error", reject),
  );
}

/** Yields what matches in the working directory, named from its top. No link is followed. */
export async function* matchingEntries(
  workspace: Workspace,
  globs: string[],
  signal: AbortSignal,
): AsyncGenerator<Entry> {
  const matches = pathMatcher(globs);
  const bases = [...new Set(globs.map((glob) => `workspace/${globBase(glob)}`.replace(/\/$/, "")))];
  for (const base of bases) {
    if (bases.some((other) => base.startsWith(`${other}/`))) continue;
    for await (const entry of workspace.read(base, signal)) {
      const name = entry.name.slice("workspace/".length);
      if (entry.type !== "directory" && matches(name)) yield { ...entry, name };
    }
  }
}
