import { printableLine } from "@skein/runtime/terminal";
import type { Context } from "./command/context.ts";
import { CliError } from "./errors.ts";
import type { Forge } from "./forge/forge.ts";
import type { SetupOptions } from "./forge/setup.ts";
import { readLimited } from "./terminal/files.ts";

const CLEAR_LINE = "\r\u001B[2K";

export class TerminalContext implements Context {
  exitCode = 0;
  wasStopped: "signal" | "reader" | undefined;
  readonly ask: Context["ask"];

  readonly #options: Pick<SetupOptions, "appview" | "isChange">;
  #stop: AbortController | undefined;
  #forge: Promise<Forge> | undefined;
  #showsProgress = false;
  #hasReadStdin = false;

  constructor({ mayAsk, ...options }: { mayAsk: boolean; appview?: string; isChange: boolean }) {
    this.#options = options;
    const isAttended = mayAsk && process.stdout.isTTY && process.stdin.isTTY;
    this.ask = isAttended
      ? async (question, options) => {
          this.progress("");
          return (await import("./terminal/prompt.ts")).prompt(
            printableLine(question),
            options?.hidden,
          );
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
    return (this.#forge ??= import("./forge/forge.ts").then(({ Forge }) =>
      Forge.open({ ...this.#options, note: (text) => this.note(text) }),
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
