import { createReadStream } from "node:fs";
import { mkdir, open } from "node:fs/promises";
import { join } from "node:path";
import { KeyedLock } from "@skein/runtime/async/keyed-lock";
import { Wakeup } from "@skein/runtime/async/wakeup";
import { describeError, errorCode, UserError } from "@skein/runtime/errors";
import type { LogSink } from "./step-log.ts";

const MAX_LOG_BYTES = 256 * 1024 * 1024;
const NEWLINE = 0x0a;

/** A file for each job, with one frame of the `/logs` socket on each line. */
export class LogStore {
  /** Notified when any log grows, and when any job's status changes. */
  readonly changed: Wakeup = new Wakeup();
  readonly #folder: string;
  readonly #writers = new KeyedLock();

  private constructor(folder: string) {
    this.#folder = folder;
  }

  static async open(folder: string): Promise<LogStore> {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw new UserError(`cannot make the log folder ${folder}: ${describeError(error)}`);
    });
    return new LogStore(folder);
  }

  async create(
    jobId: string,
    maxBytes: number = MAX_LOG_BYTES,
  ): Promise<LogSink & AsyncDisposable> {
    const file = await open(this.#path(jobId), "a", 0o600);
    let size = 0;
    return {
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

  #path(jobId: string): string {
    return join(this.#folder, `${jobId}.log`);
  }
}
