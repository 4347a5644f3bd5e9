import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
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
    const header = { name: path.slice(1), mtime: new Date(0), mode: 0o755 };
    if ("linkTo" in entry) archive.entry({ ...header, type: "symlink", linkname: entry.linkTo });
    else if ("folderMode" in entry)
      archive.entry({ ...header, type: "directory", mode: entry.folderMode });
    else if ("text" in entry) archive.entry(header, entry.text);
    else {
      const { size, mode } = await stat(entry.copyOf);
      const file = archive.entry({ ...header, size, mode: mode & 0o755 });
      await pipeline(createReadStream(entry.copyOf), file as unknown as Writable);
    }
  }
}
