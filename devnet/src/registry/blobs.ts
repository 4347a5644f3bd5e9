import { createHash, randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";

/** An archive comes in many small pieces, which are written together. */
const WRITE_BUFFER_BYTES = 1 << 20;

export interface StoredBlob {
  digest: string;
  size: number;
}

/** Files named by their hash. */
export class BlobStore {
  readonly #folder: string;

  private constructor(folder: string) {
    this.#folder = folder;
  }

  /** Starts empty, since the machine's programs may have changed. */
  static async open(folder: string): Promise<BlobStore> {
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
    return new BlobStore(folder);
  }

  path(digest: string): string {
    return join(this.#folder, digest);
  }

  async add(chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<StoredBlob> {
    const hash = createHash("sha256");
    let size = 0;
    async function* measured(): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        hash.update(chunk);
        size += chunk.length;
        yield chunk;
      }
    }
    const draft = this.path(randomUUID());
    await pipeline(measured(), createWriteStream(draft, { highWaterMark: WRITE_BUFFER_BYTES }));
    const digest = `sha256:${hash.digest("hex")}`;
    await rename(draft, this.path(digest));
    return { digest, size };
  }
}
