import { randomUUID } from "node:crypto";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { join } from "node:path";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { LRUCache } from "lru-cache";

const MAX_ANSWERS = 100;
const MAX_WRITERS = 4;
const MAX_BYTES = 512 * 2 ** 20;
const MAX_ANSWER_BYTES = 128 * 2 ** 20;
const LIFETIME_MS = 5 * 60_000;
/**
 * Past this, a fetch that waits for another's pack makes its own, so that no proxy takes it for
 * dead.
 */
const MAX_WAIT_MS = 10_000;
const READ_BYTES = 256 * 1024;
const NEVER = new AbortController().signal;

type Chunks = AsyncGenerator<Buffer>;

/**
 * Git's output in a file that has no name, so a crash leaves nothing. It closes after its last
 * user.
 */
class Recording {
  bytes = 0;
  state: "writing" | "whole" | "cut" = "writing";
  readonly changed: Wakeup = new Wakeup();
  readonly #file: Promise<FileHandle>;
  #users = 0;

  constructor(folder: string) {
    const path = join(folder, `pack-${randomUUID()}`);
    this.#file = open(path, "wx+", 0o600).then((file) => unlink(path).then(() => file));
    this.#file.catch(() => undefined);
  }

  use(): Disposable {
    this.#users += 1;
    const close = (): Promise<void> => this.#file.then((file) => file.close()).catch(() => {});
    return { [Symbol.dispose]: () => void (--this.#users === 0 && close()) };
  }

  /** Goes at git's pace. Returns the chunk that it had no room for, here or on the disk. */
  async write(source: Chunks, maxBytes: number): Promise<Buffer | undefined> {
    try {
      for (let next = await source.next(); !next.done; next = await source.next()) {
        const chunk = next.value;
        if (this.bytes + chunk.length > maxBytes || !(await this.#append(chunk))) return chunk;
        this.bytes += chunk.length;
        this.changed.notify();
      }
      this.state = "whole";
      return undefined;
    } finally {
      if (this.state !== "whole") this.state = "cut";
      this.changed.notify();
    }
  }

  async *read(): Chunks {
    for (let position = 0; position < this.bytes || this.state === "writing";) {
      const length = Math.min(READ_BYTES, this.bytes - position);
      if (length === 0) await this.changed.wait(this.changed.generation, NEVER);
      else {
        const buffer = Buffer.allocUnsafe(length);
        const { bytesRead } = await (await this.#file).read(buffer, 0, length, position);
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    }
  }

  #append(chunk: Buffer): Promise<boolean> {
    return this.#file
      .then((file) => file.write(chunk, 0, chunk.length, this.bytes))
      .then(({ bytesWritten }) => bytesWritten === chunk.length)
      .catch(() => false);
  }
}

/**
 * Lets identical fetches share one run of git, at the same time or one after another. It checks no
 * rights.
 */
export class PackCache {
  readonly #folder: string;
  readonly #maxAnswerBytes: number;
  readonly #writing = new Map<string, Recording>();
  readonly #whole = new LRUCache<string, { recording: Recording; kept: Disposable }>({
    max: MAX_ANSWERS,
    maxSize: MAX_BYTES,
    ttl: LIFETIME_MS,
    ttlAutopurge: true,
    sizeCalculation: ({ recording }) => recording.bytes + 1,
    dispose: ({ kept }) => kept[Symbol.dispose](),
  });

  constructor(folder: string, maxAnswerBytes = MAX_ANSWER_BYTES) {
    this.#folder = folder;
    this.#maxAnswerBytes = maxAnswerBytes;
  }

  /** `start` runs git, and must throw if git fails. */
  async *through(key: string, start: () => Chunks): Chunks {
    const known = this.#whole.get(key)?.recording ?? this.#writing.get(key);
    if (!known)
      return yield* this.#writing.size < MAX_WRITERS ? this.#record(key, start()) : start();
    using _reading = known.use();
    const tooLong = AbortSignal.timeout(MAX_WAIT_MS);
    while (known.state === "writing" && !tooLong.aborted)
      await known.changed.wait(known.changed.generation, tooLong);
    yield* known.state === "whole" ? known.read() : start();
  }

  async *#record(key: string, source: Chunks): Chunks {
    const recording = new Recording(this.#folder);
    using _reading = recording.use();
    this.#writing.set(key, recording);
    const written = recording.write(source, this.#maxAnswerBytes).finally(() => {
      this.#writing.delete(key);
      if (recording.state === "whole") this.#whole.set(key, { recording, kept: recording.use() });
    });
    const settled = written.catch(() => undefined);
    try {
      yield* recording.read();
      const unwritten = await written;
      if (unwritten) yield unwritten;
      yield* source;
    } finally {
      // Others may be waiting for this pack, so it is finished even if its own client has left.
      await settled;
      await source.return(undefined);
    }
  }
}
