import { appendFileSync, createReadStream } from "node:fs";
import { mkdir, open, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { LogLine } from "@skein/lexicons/log-lines";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { describeError, UserError } from "@skein/runtime/errors";
import { readIfPresent } from "@skein/runtime/storage/files";
import type { Bytes, Storage } from "@skein/runtime/storage/storage";
import { idOfAge } from "../queue/job-times.ts";
import type { LogRelay } from "./relay.ts";
import type { LogSink } from "@skein/runner/log/step-log";

const NEWLINE = 0x0a;
const COPY_BYTES = 2 ** 20;
const PREFIX = "logs/";
const LOG_NAME = /^([2-7a-z]{13})\.log$/;

/** These settings say where logs are spooled, how large they may grow, and how long they stay. */
export interface LogOptions {
  logDir: string;
  maxLogBytes: number;
  logRetentionMs: number;
}

/**
 * Each line of a log is one frame of the `/logs` socket. A log is spooled on disk, and stored when
 * it ends.
 */
export class LogStore {
  /** It is notified when any log grows, and when any job's status changes. */
  readonly changed: Wakeup;
  readonly #relay: LogRelay | undefined;
  readonly #options: LogOptions;
  readonly #storage: Storage;

  private constructor(options: LogOptions, storage: Storage, changed: Wakeup, relay?: LogRelay) {
    this.changed = changed;
    this.#relay = relay;
    this.#storage = storage;
    this.#options = options;
  }

  /** `relay` is for a spindle whose workers are several processes. */
  static async open(
    options: LogOptions,
    storage: Storage,
    changed: Wakeup = new Wakeup(),
    relay?: LogRelay,
  ): Promise<LogStore> {
    const folder = options.logDir;
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw new UserError(
        `cannot make SPINDLE_SERVER_LOG_DIR (${folder}): ${describeError(error)}`,
      );
    });
    return new LogStore(options, storage, changed, relay);
  }

  async create(jobId: string): Promise<LogSink & AsyncDisposable> {
    const file = await open(this.#path(jobId), "a", 0o600);
    const maxBytes = this.#options.maxLogBytes;
    const published = this.#relay?.publish(jobId, (start) => this.read(jobId, start));
    let size = 0;
    return {
      isFull: () => size > maxBytes,
      write: async (line) => {
        let json = JSON.stringify(line);
        if (line.kind === "data") {
          if (size > maxBytes) return;
          size += Buffer.byteLength(json);
          const content = `[The log reached its limit of ${maxBytes / 2 ** 20} MiB. Later output is not kept.]`;
          if (size > maxBytes) json = JSON.stringify({ ...line, content, stream: "stderr" });
        }
        // A write to the page cache takes less time than handing it to another thread.
        appendFileSync(file.fd, `${json}\n`);
        this.changed.notifyHere();
      },
      [Symbol.asyncDispose]: async () => {
        await file
          .sync()
          .finally(() => file.close())
          .finally(() => published?.[Symbol.asyncDispose]());
        // A log that cannot be stored stays readable here, and is tried again at the next start.
        await this.#store(jobId).catch(() => undefined);
      },
    };
  }

  /** Yields the whole lines from `start` on, each with the offset that follows it. */
  async *read(
    jobId: string,
    start: number,
    hasEnded = true,
  ): AsyncGenerator<[line: string, next: number]> {
    const bytes = await this.#bytes(jobId, start, hasEnded);
    let offset = start;
    let rest: Buffer = Buffer.alloc(0);
    for await (const chunk of bytes ?? []) {
      rest = Buffer.concat([rest, chunk]);
      for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
        offset += end + 1;
        yield [rest.toString("utf8", 0, end), offset];
        rest = rest.subarray(end + 1);
      }
    }
  }

  hasExpired(jobId: string): boolean {
    return jobId < idOfAge(this.#options.logRetentionMs);
  }

  /**
   * Stores the logs that a spindle which died left behind, and names their jobs. Call it before any
   * job starts.
   */
  async storeLeftovers(): Promise<string[]> {
    const names = await readdir(this.#options.logDir);
    const jobIds = names.flatMap((name) => LOG_NAME.exec(name)?.[1] ?? []);
    for (const jobId of jobIds) await this.#store(jobId);
    return jobIds;
  }

  /** Stores as much of a log as its worker relayed before it died. */
  async rescue(jobId: string): Promise<void> {
    const length = await this.#relay?.length(jobId);
    if (!this.#relay || !length) return;
    await this.#storage.put(keyOf(jobId), this.#relay.exactly(jobId, length));
    await this.#relay.remove(jobId);
  }

  /**
   * Adds what `missing` finds to a stored log that was cut off, perhaps in the middle of a line.
   */
  async complete(
    jobId: string,
    missing: (lines: AsyncIterable<LogLine>) => Promise<LogLine[]>,
  ): Promise<void> {
    const read = (): AsyncIterable<[string, number]> => this.read(jobId, 0);
    async function* parsed(): AsyncGenerator<LogLine> {
      for await (const [text] of read()) yield JSON.parse(text) as LogLine;
    }
    const more = await missing(parsed());
    async function* whole(): AsyncGenerator<Buffer> {
      for await (const [text] of read()) yield Buffer.from(`${text}\n`);
      for (const line of more) yield Buffer.from(`${JSON.stringify(line)}\n`);
    }
    if (more.length > 0) await this.#storage.put(keyOf(jobId), whole());
  }

  async removeExpired(keep: Set<string>): Promise<void> {
    for await (const { key } of this.#storage.list(PREFIX)) {
      const jobId = LOG_NAME.exec(key.slice(PREFIX.length))?.[1];
      if (jobId && !keep.has(jobId) && this.hasExpired(jobId)) await this.#storage.delete(key);
    }
    await this.#relay?.removeBefore(idOfAge(this.#options.logRetentionMs));
  }

  /** A log is stored before its spool and its relayed copy are removed, so it is never missed. */
  async #bytes(jobId: string, start: number, hasEnded: boolean): Promise<Bytes | undefined> {
    const spooled = await readIfPresent(this.#path(jobId), { start });
    if (spooled) return spooled;
    const isStored = hasEnded || !this.#relay;
    const stored = isStored ? await this.#storage.get(keyOf(jobId), { start }) : undefined;
    return stored ?? this.#relay?.bytes(jobId, start);
  }

  async #store(jobId: string): Promise<void> {
    await this.#storage.put(
      keyOf(jobId),
      createReadStream(this.#path(jobId), { highWaterMark: COPY_BYTES }),
    );
    await this.#relay?.remove(jobId);
    await rm(this.#path(jobId));
  }

  #path(jobId: string): string {
    return join(this.#options.logDir, `${jobId}.log`);
  }
}

function keyOf(jobId: string): string {
  return `${PREFIX}${jobId}.log`;
}
