import type { ControlLine, LogLine, LogStream } from "@skein/lexicons/log-lines";
import { Masker } from "./mask.ts";
import { LineBuffer } from "./line-buffer.ts";

export interface LogSink {
  write(line: LogLine): Promise<void>;
  /** True once output is being dropped. */
  isFull?(): boolean;
}

export interface StepHeading {
  id: number;
  name: string;
  /** Only the user's steps have one. */
  command?: string;
}

/** One step's part of a workflow's log. */
export class StepLog {
  readonly #sink: LogSink;
  readonly #step: StepHeading;
  readonly #masker: Masker;
  readonly #buffers: Record<LogStream, LineBuffer>;

  private constructor(sink: LogSink, step: StepHeading, masker: Masker) {
    this.#sink = sink;
    this.#step = step;
    this.#masker = masker;
    this.#buffers = { stdout: new LineBuffer(masker), stderr: new LineBuffer(masker) };
  }

  static async start(
    sink: LogSink,
    step: StepHeading,
    masker: Masker = new Masker([]),
  ): Promise<StepLog> {
    const log = new StepLog(sink, step, masker);
    await log.#control({ step_status: "start" });
    return log;
  }

  readonly output = async (stream: LogStream, bytes: Uint8Array): Promise<void> => {
    if (!this.#sink.isFull?.()) await this.#data(stream, this.#buffers[stream].push(bytes));
  };

  /** Adds a line of the spindle's own. */
  readonly say = (line: string): Promise<void> => this.#data("stdout", [line]);

  async end(exitCode: number, reason?: string, isStopped = false): Promise<void> {
    await this.#data("stderr", this.#buffers.stderr.flush());
    await this.#data("stdout", this.#buffers.stdout.flush());
    if (reason) await this.#data("stderr", [reason]);
    await this.#control({
      step_status: "end",
      exit_code: exitCode,
      ...(isStopped && { stopped: true }),
    });
  }

  async #data(stream: LogStream, contents: string[]): Promise<void> {
    for (const content of contents) {
      await this.#sink.write({
        kind: "data",
        content: this.#masker.mask(content),
        time: new Date().toISOString(),
        step_id: this.#step.id,
        stream,
      });
    }
  }

  #control(fields: Pick<ControlLine, "step_status" | "exit_code" | "stopped">): Promise<void> {
    const { id, name, command } = this.#step;
    return this.#sink.write({
      kind: "control",
      content: this.#masker.mask(name),
      time: new Date().toISOString(),
      step_id: id,
      ...fields,
      ...(command !== undefined && { step_kind: 1, step_command: this.#masker.mask(command) }),
    });
  }
}
