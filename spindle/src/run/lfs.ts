import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { listLfsPointers, treatAsUnchanged } from "@skein/git/checkout";
import { downloadLfsObjects, type LfsRemote } from "@skein/runtime/outbound/lfs";

const MAX_TOTAL_BYTES = 20 * 2 ** 30;

/** Replaces a checkout's LFS pointers with their files, and returns how many there were. */
export async function fetchLfsFiles(folder: string, remote: LfsRemote): Promise<number> {
  const pointers = await listLfsPointers(folder);
  if (pointers.reduce((total, { size }) => total + size, 0) > MAX_TOTAL_BYTES)
    throw new Error(`the commit has more than ${MAX_TOTAL_BYTES / 2 ** 30} GiB of LFS files`);
  await downloadLfsObjects(remote, pointers, ({ path }, bytes) =>
    pipeline(bytes, createWriteStream(join(folder, path))),
  );
  await treatAsUnchanged(
    folder,
    pointers.map(({ path }) => path),
  );
  return pointers.length;
}
