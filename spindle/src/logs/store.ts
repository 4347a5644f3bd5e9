import { createReadStream } from "node:fs";
import { mkdir, open, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { describeError, errorCode, UserError } from "@skein/runtime/errors";
import { cursorOfTid, timeOfCursor } from "@skein/runtime/events/frame";
import type { LogSink } from "./step-log.ts";

const NEWLINE = 0x0a;

export interface LogOptions {
  logDir: string;
  maxLogBytes: number;
  logRetentionMs: number;
}

/** A file for each job, with one frame of the `/logs` socket on each line. */
export class LogStore {
  /** Notified when any log grows, and when any job's status changes. */
  readonly changed: Wakeup = new Wakeup();
  readonly #options: LogOptions;
  readonly #writers = new KeyedLock();

  private constructor(options: LogOptions) {
    this.#options = options;
  }

  static async open(options: LogOptions): Promise<LogStore> {
    const folder = options.logDir;
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw new UserError(
        `cannot make SPINDLE_SERVER_LOG_DIR (${folder}): ${describeError(error)}`,
      );
    });
    return new LogStore(options);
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
      async [Symbol.asyncDispose]() {
        await file.sync().finally(() => file.close());
      },
    };
  }

  /** The whole lines from `start` on, each with the offset that follows it. */
  async *read(jobId: string, start: number): AsyncGenerator<[line: string, next: number]> {
    let offset = start;
    let rest: Buffer = Buffer.alloc(0);
    try {
      for await (const chunk of createReadStream(this.#path(jobId), { start })) {
        rest = Buffer.concat([rest, chunk as Buffer]);
        for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
          offset += end + 1;
          yield [rest.toString("utf8", 0, end), offset];
          rest = rest.subarray(end + 1);
        }
      }
    } catch (error) {
      if (errorCode(error) !== "ENOENT") throw error;
    }
  }

  /** A job's id is the time that it was queued. */
  hasExpired(jobId: string): boolean {
    return Date.now() - timeOfCursor(cursorOfTid(jobId)).getTime() > this.#options.logRetentionMs;
  }

  async removeExpired(keep: Set<string>): Promise<void> {
    for (const name of await readdir(this.#options.logDir)) {
      const jobId = /^([2-7a-z]{13})\.log$/.exec(name)?.[1];
      if (jobId && !keep.has(jobId) && this.hasExpired(jobId)) await rm(this.#path(jobId));
    }
  }

  #path(jobId: string): string {
    return join(this.#options.logDir, `${jobId}.log`);
  }
}
