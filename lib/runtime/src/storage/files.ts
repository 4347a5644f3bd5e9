import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { errorCode } from "../errors.ts";
import {
  type ByteRange,
  type Bytes,
  checkKey,
  type Storage,
  type StoredObject,
} from "./storage.ts";

/** No key begins with a dot. */
const DRAFTS = ".drafts";
const ABANDONED_AFTER_MS = 86_400_000;

function ifAbsent(error: unknown): undefined {
  if (errorCode(error) !== "ENOENT") throw error;
}

/** A file's bytes, or nothing if it is absent. Once this resolves, removing the file does no harm. */
export async function readIfPresent(path: string, range?: ByteRange): Promise<Bytes | undefined> {
  return (await open(path).catch(ifAbsent))?.createReadStream(range);
}

/** Keeps a file for each object. */
export class FileStorage implements Storage {
  readonly #root: string;

  private constructor(root: string) {
    this.#root = root;
  }

  static async open(root: string): Promise<FileStorage> {
    const drafts = join(root, DRAFTS);
    await mkdir(drafts, { recursive: true, mode: 0o700 });
    for (const name of await readdir(drafts)) {
      const { mtimeMs = 0 } = (await stat(join(drafts, name)).catch(ifAbsent)) ?? {};
      if (Date.now() - mtimeMs > ABANDONED_AFTER_MS) await rm(join(drafts, name), { force: true });
    }
    return new FileStorage(root);
  }

  async put(key: string, bytes: Bytes | Iterable<Uint8Array>): Promise<number> {
    const path = this.#path(key);
    const draft = join(this.#root, DRAFTS, randomUUID());
    const file = createWriteStream(draft, { mode: 0o600, flush: true });
    const closed = new Promise<void>((resolve) => file.once("close", resolve));
    try {
      await pipeline(bytes, file);
      await mkdir(dirname(path), { recursive: true });
      await rename(draft, path);
      return file.bytesWritten;
    } catch (error) {
      await closed;
      await rm(draft, { force: true });
      throw error;
    }
  }

  async get(key: string, range?: ByteRange): Promise<Bytes | undefined> {
    return readIfPresent(this.#path(key), range);
  }

  async *list(prefix: string): AsyncGenerator<StoredObject> {
    const folder = this.#path(prefix.replace(/\/$/, ""));
    for (const name of (await readdir(folder).catch(ifAbsent)) ?? []) {
      const found = await stat(join(folder, name)).catch(ifAbsent);
      if (found?.isDirectory()) yield* this.list(`${prefix}${name}/`);
      else if (found) yield { key: prefix + name, size: found.size };
    }
  }

  async delete(key: string): Promise<void> {
    await rm(this.#path(key), { force: true });
  }

  #path(key: string): string {
    return join(this.#root, checkKey(key));
  }
}
