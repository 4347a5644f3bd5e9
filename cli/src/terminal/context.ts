import { createReadStream } from "node:fs";
import { describeError, errorCode } from "@skein/runtime/errors";
import { printableLine } from "@skein/runtime/terminal";
import type { Context } from "../command/context.ts";
import { CliError } from "../command/errors.ts";
import type { Forge } from "../forge/forge.ts";

const MAX_INPUT_BYTES = 16 * 1024 * 1024;
const CLEAR_LINE = "\r\u001B[2K";

export class TerminalContext implements Context {
  exitCode = 0;
  wasStopped: "signal" | "reader" | undefined;
  readonly ask: Context["ask"];

  readonly #appview: string | undefined;
  #stop: AbortController | undefined;
  #forge: Promise<Forge> | undefined;
  #showsProgress = false;
  #hasReadStdin = false;

  constructor({ mayAsk, appview }: { mayAsk: boolean; appview?: string }) {
    this.#appview = appview;
    const isAttended = mayAsk && process.stdout.isTTY && process.stdin.isTTY;
    this.ask = isAttended
      ? async (question, options) => {
          this.progress("");
          return (await import("./prompt.ts")).prompt(printableLine(question), options?.hidden);
        }
      : undefined;
    process.stdout.on("error", () => this.#halt("reader"));
  }

  /** Until a handler asks for this, a signal ends the process as usual. */
  get signal(): AbortSignal {
    if (!this.#stop) {
      this.#stop = new AbortController();
      for (const name of ["SIGINT", "SIGTERM", "SIGHUP"])
        process.on(name, () => this.#halt("signal"));
    }
    return this.#stop.signal;
  }

  #halt(cause: "signal" | "reader"): void {
    this.wasStopped ??= cause;
    this.#stop?.abort();
  }

  forge(): Promise<Forge> {
    return (this.#forge ??= import("../forge/forge.ts").then(({ Forge }) =>
      Forge.open({ appview: this.#appview }, (text) => this.note(text)),
    ));
  }

  async read(path: string): Promise<Buffer> {
    if (path === "-" && this.#hasReadStdin)
      throw new CliError("InvalidInput", "only one flag can read stdin");
    this.#hasReadStdin ||= path === "-";
    return readLimited(path);
  }

  note(text: string): void {
    this.progress("");
    process.stderr.write(`${text.split("\n").map(printableLine).join("\n")}\n`);
  }

  progress(text: string): void {
    if (!(text || this.#showsProgress) || !process.stderr.isTTY || process.env.TERM === "dumb")
      return;
    process.stderr.write(
      CLEAR_LINE + printableLine(text).slice(0, (process.stderr.columns || 80) - 1),
    );
    this.#showsProgress = text !== "";
  }
}

export async function readLimited(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (path === "-"
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_INPUT_BYTES) throw new Error("it is larger than 16 MiB");
      chunks.push(chunk);
    }
  } catch (error) {
    const reason = errorCode(error) === "ENOENT" ? "there is no such file" : describeError(error);
    throw new CliError("InvalidInput", `cannot read ${path === "-" ? "stdin" : path}: ${reason}`);
  }
  return Buffer.concat(chunks);
}
