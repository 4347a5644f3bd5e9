import { buffer } from "node:stream/consumers";
import { readBlobHead, streamBlob } from "@skein/git/files";
import { parseLfsPointer } from "@skein/git/lfs-pointers";
import type { TreeEntry } from "@skein/git/objects";
import { listLfsObjects, readLfsObject } from "../lfs/objects.ts";
import type { Repo } from "../repos/store.ts";
import type { ReadContext } from "./context.ts";

const MAX_POINTER_BYTES = 200;

/** A file's first bytes are at hand, and the whole of it can be streamed. */
export interface FileBytes {
  id: string;
  size: number;
  isLfs: boolean;
  /** This holds as many of the first bytes as were asked for. */
  start: Buffer;
  stream(): AsyncIterable<Buffer>;
}

/**
 * Opens a file as a checkout has it: an LFS pointer stands for its object, if the repository has
 * that.
 */
export async function openFile(
  context: Pick<ReadContext, "db" | "lfsBucket">,
  repo: Repo,
  { id, size }: TreeEntry,
  maxBytes: number,
): Promise<FileBytes> {
  const start = await readBlobHead(repo.folder, { id, size }, maxBytes);
  const oid = size <= MAX_POINTER_BYTES ? parseLfsPointer(String(start))?.oid : undefined;
  const [object] = oid ? await listLfsObjects(context.db, repo, oid) : [];
  if (!object) return { id, size, isLfs: false, start, stream: () => streamBlob(repo.folder, id) };

  return {
    id: object.oid,
    size: Number(object.size),
    isLfs: true,
    start: await buffer(
      await readLfsObject(context, repo, object.oid, { start: 0, end: maxBytes - 1 }),
    ),
    // Opened only once it is read: an answer of 304 never reads it.
    async *stream() {
      yield* (await readLfsObject(context, repo, object.oid)) as AsyncIterable<Buffer>;
    },
  };
}
