import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { open, readdir } from "node:fs/promises";
import { join } from "node:path";
import { errorCode, UserError } from "@skein/runtime/errors";
import { writeFileAtomically } from "@skein/runtime/files";
import { splitLines } from "../operations/line.ts";
import { type Catalogue, parseCatalogue } from "./catalogue.ts";
import { decodeFrames, FRAME_LINES, readMetadata } from "./frames.ts";
import { garbageCollector } from "./garbage.ts";

/** Room for a bundle's metadata, which takes about 1.3 KiB. */
const START_BYTES = 8192;
const PUBLIC_MODE = 0o644;

/** The files of a mirror. Reads are synchronous, so that a writer in this process cannot come between two. */
export class Folder {
  readonly dir: string;
  readonly cataloguePath: string;
  /** When the mirror last had everything that its origin had. */
  readonly syncedPath: string;
  readonly didIndexPath: string;
  readonly #collectGarbage = garbageCollector();

  constructor(dir: string) {
    this.dir = dir;
    this.cataloguePath = join(dir, "plc_bundles.json");
    this.syncedPath = join(dir, "plc_synced_at");
    this.didIndexPath = join(dir, "plc_dids.db");
  }

  bundlePath(number: number): string {
    return join(this.dir, `${padded(number)}.jsonl.zst`);
  }

  /** Named for the bundle that it will become. */
  mempoolPath(number: number): string {
    return join(this.dir, `plc_mempool_${padded(number)}.jsonl`);
  }

  /** The numbers of the files that are here, whatever the index says. */
  async numbersOf(kind: "bundles" | "mempools"): Promise<number[]> {
    const pattern = kind === "bundles" ? /^(\d{6,})\.jsonl\.zst$/ : /^plc_mempool_(\d{6,})\.jsonl$/;
    const numbers = (await readdir(this.dir)).map((name) => Number(pattern.exec(name)?.[1]));
    return numbers.filter((number) => number > 0).sort((a, b) => a - b);
  }

  readCatalogue(): Catalogue | undefined {
    const bytes = readIfPresent(this.cataloguePath);
    try {
      return bytes && parseCatalogue(bytes.toString(), this.cataloguePath);
    } catch (error) {
      throw new UserError(`${(error as Error).message}; \`skein plc rebuild\` writes it again`);
    }
  }

  requireCatalogue(): Catalogue {
    const catalogue = this.readCatalogue();
    if (!catalogue)
      throw new UserError(
        `${this.dir} holds no mirror; \`skein plc sync\` or \`skein plc clone\` makes one`,
      );
    return catalogue;
  }

  readFile(number: number): Buffer {
    this.#collectGarbage();
    const file = readIfPresent(this.bundlePath(number));
    if (!file) throw new UserError(`the file of bundle ${number} is missing`);
    return file;
  }

  *lines(number: number): Generator<Buffer> {
    for (const content of decodeFrames(this.readFile(number))) yield* splitLines(content);
  }

  /** Decompresses one frame, where the file says where they are. */
  lineAt(number: number, index: number): Buffer | undefined {
    const file = openSync(this.bundlePath(number), "r");
    const read = (start: number, length: number): Buffer => {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, start));
    };
    try {
      const head = readMetadata(read(0, START_BYTES));
      const frame = Math.floor(index / FRAME_LINES);
      const [start, end] = head?.metadata.frame_offsets?.slice(frame, frame + 2) ?? [];
      if (!head || start === undefined || end === undefined)
        return this.lines(number).drop(index).next().value;
      return splitLines(
        Buffer.concat([...decodeFrames(read(head.dataStart + start, end - start))]),
      )[index % FRAME_LINES];
    } finally {
      closeSync(file);
    }
  }

  /** After a power cut too, the file is whole or as it was, and is there if a later one is. */
  async write(path: string, contents: string | Uint8Array): Promise<void> {
    await writeFileAtomically(path, contents, PUBLIC_MODE);
    await using dir = await open(this.dir);
    await dir.sync();
  }
}

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

function padded(number: number): string {
  return String(number).padStart(6, "0");
}
