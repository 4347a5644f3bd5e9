import type { ControlLine, LogLine, LogStream } from "@skein/lexicons/log-lines";
import { Masker } from "./mask.ts";
import { LineBuffer } from "./line-buffer.ts";

/** A sink takes a workflow's log line by line, for a file or a terminal. */
export interface LogSink {
  write(line: LogLine): Promise<void>;
  /** It gives true once output is being dropped. */
  isFull?(): boolean;
}

/** A heading names one part of a log, and says what kind of part it is. */
export interface StepHeading {
  id: number;
  name: string;
  /** Only the user's steps have one. */
  command?: string;
  /** It is set on the log of the service with this name. */
  service?: string;
  skipped?: true;
}

/** Writes one step's part of a workflow's log. */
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

  /** Lists a step that does not run. */
  static async skip(
    sink: LogSink,
    step: StepHeading,
    masker: Masker,
    reason: string,
  ): Promise<void> {
    const log = await StepLog.start(sink, { ...step, skipped: true }, masker);
    await log.say(`Skipped, because ${reason}.`);
    await log.#control({ step_status: "end" });
  }

  readonly output = async (stream: LogStream, bytes: Uint8Array): Promise<void> => {
    if (!this.#sink.isFull?.()) await this.#data(stream, this.#buffers[stream].push(bytes));
  };

  /** Adds a line of the spindle's own. */
  readonly say = (line: string): Promise<void> => this.#data("stdout", [line]);

  /** This is for output that is cut short, where half a line could be half a secret. */
  dropUnfinishedLines(): void {
    for (const buffer of Object.values(this.#buffers)) buffer.flush();
  }

  async end(
    exitCode: number,
    reason?: string,
    isStopped = false,
    isAllowed = false,
  ): Promise<void> {
    await this.#data("stderr", this.#buffers.stderr.flush());
    await this.#data("stdout", this.#buffers.stdout.flush());
    if (reason) await this.#data("stderr", [reason]);
    await this.#control({
      step_status: "end",
      exit_code: exitCode,
      ...(isStopped && { stopped: true }),
      ...(isAllowed && { allowed: true }),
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
        ...(this.#step.service && { service: this.#step.service }),
      });
    }
  }

  #control(
    fields: Pick<ControlLine, "step_status" | "exit_code" | "stopped" | "allowed">,
  ): Promise<void> {
    const { id, name, command, service, skipped } = this.#step;
    return this.#sink.write({
      kind: "control",
      content: this.#masker.mask(name),
      time: new Date().toISOString(),
      step_id: id,
      ...fields,
      ...(service && { service }),
      ...(skipped && { skipped }),
      // A reader that knows nothing of skips must not take the reason for the command's output.
      ...(command !== undefined && !skipped && { step_kind: 1 }),
      ...(command !== undefined && { step_command: this.#masker.mask(command) }),
    });
  }
}
