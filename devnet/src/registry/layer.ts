import { createReadStream, readFileSync, statSync } from "node:fs";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { type Pack, pack } from "tar-stream";

export type LayerEntry =
  | { copyOf: string }
  | { linkTo: string }
  | { text: string }
  | { folderMode: number };

/** By absolute path in the image. */
export type Layer = Map<string, LayerEntry>;

/** Larger files are streamed. Reading the rest whole is several times faster. */
const SMALL_FILE_BYTES = 1 << 20;

/** The same files always give the same bytes, so an engine pulls a layer once. */
export function layerArchive(layer: Layer): AsyncIterable<Uint8Array> {
  const archive = pack();
  addEntries(archive, layer).then(
    () => archive.finalize(),
    (error: Error) => archive.destroy(error),
  );
  return archive as AsyncIterable<Uint8Array>;
}

async function addEntries(archive: Pack, layer: Layer): Promise<void> {
  for (const [path, entry] of [...layer].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const header = { name: path.slice(1), mtime: new Date(0), mode: 0o555 };
    if ("linkTo" in entry) archive.entry({ ...header, type: "symlink", linkname: entry.linkTo });
    else if ("folderMode" in entry)
      archive.entry({ ...header, type: "directory", mode: entry.folderMode });
    else if ("text" in entry) archive.entry(header, entry.text);
    else {
      const { size, mode, mtime } = statSync(entry.copyOf);
      // Python trusts its compiled files only while their sources keep their times.
      const copy = { ...header, size, mtime, mode: mode & 0o100 ? 0o555 : 0o444 };
      if (size > SMALL_FILE_BYTES)
        await pipeline(createReadStream(entry.copyOf), archive.entry(copy) as unknown as Writable);
      else
        await new Promise((resolve, reject) =>
          archive.entry(copy, readFileSync(entry.copyOf), (error) =>
            error ? reject(error) : resolve(undefined),
          ),
        );
    }
  }
}
