import { createReadStream } from "node:fs";
import { mkdir, open, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { describeError, UserError } from "@skein/runtime/errors";
import { readIfPresent } from "@skein/runtime/storage/files";
import type { Storage } from "@skein/runtime/storage/storage";
import { idOfAge } from "../evidence/job-times.ts";
import type { LogSink } from "./step-log.ts";

const NEWLINE = 0x0a;
const PREFIX = "logs/";
const LOG_NAME = /^([2-7a-z]{13})\.log$/;

export interface LogOptions {
  logDir: string;
  maxLogBytes: number;
  logRetentionMs: number;
}

/** One frame of the `/logs` socket on each line. A log is spooled on disk, and stored when it ends. */
export class LogStore {
  /** Notified when any log grows, and when any job's status changes. */
  readonly changed: Wakeup = new Wakeup();
  readonly #options: LogOptions;
  readonly #storage: Storage;
  readonly #writers = new KeyedLock();

  private constructor(options: LogOptions, storage: Storage) {
    this.#storage = storage;
    this.#options = options;
  }

  static async open(options: LogOptions, storage: Storage): Promise<LogStore> {
    const folder = options.logDir;
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw new UserError(
        `cannot make SPINDLE_SERVER_LOG_DIR (${folder}): ${describeError(error)}`,
      );
    });
    return new LogStore(options, storage);
  }

  async create(jobId: string): Promise<LogSink & AsyncDisposable> {
    const file = await open(this.#path(jobId), "a", 0o600);
    const maxBytes = this.#options.maxLogBytes;
    let size = 0;
    return {
      isFull: () => size > maxBytes,
      write: async (line) => {
        using _turn = await this.#writers.acquire(jobId);
        let json = JSON.stringify(line);
        if (line.kind === "data") {
          if (size > maxBytes) return;
          size += Buffer.byteLength(json);
          const content = `[The log reached its limit of ${maxBytes / 2 ** 20} MiB. Later output is not kept.]`;
          if (size > maxBytes) json = JSON.stringify({ ...line, content, stream: "stderr" });
        }
        await file.appendFile(`${json}\n`);
        this.changed.notify();
      },
      [Symbol.asyncDispose]: async () => {
        await file.sync().finally(() => file.close());
        // A log that cannot be stored stays readable here, and is tried again at the next start.
        await this.#store(jobId).catch(() => undefined);
      },
    };
  }

  /** The whole lines from `start` on, each with the offset that follows it. */
  async *read(jobId: string, start: number): AsyncGenerator<[line: string, next: number]> {
    // A log is stored before its spool is removed, so in this order it is never missed.
    const bytes =
      (await readIfPresent(this.#path(jobId), { start })) ??
      (await this.#storage.get(keyOf(jobId), { start }));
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

  /** Stores the logs that a spindle which died left behind. Call it before any job starts. */
  async storeLeftovers(): Promise<void> {
    for (const name of await readdir(this.#options.logDir)) {
      const jobId = LOG_NAME.exec(name)?.[1];
      if (jobId) await this.#store(jobId);
    }
  }

  async removeExpired(keep: Set<string>): Promise<void> {
    for await (const { key } of this.#storage.list(PREFIX)) {
      const jobId = LOG_NAME.exec(key.slice(PREFIX.length))?.[1];
      if (jobId && !keep.has(jobId) && this.hasExpired(jobId)) await this.#storage.delete(key);
    }
  }

  async #store(jobId: string): Promise<void> {
    await this.#storage.put(keyOf(jobId), createReadStream(this.#path(jobId)));
    await rm(this.#path(jobId));
  }

  #path(jobId: string): string {
    return join(this.#options.logDir, `${jobId}.log`);
  }
}

function keyOf(jobId: string): string {
  return `${PREFIX}${jobId}.log`;
}
