import { stripVTControlCharacters } from "node:util";
import type { Masker } from "@skein/runner/log/mask";
import type { ReportedTest } from "./reports/reported-test.ts";

export const MAX_TESTS = 250_000;
const MAX_NAME_CHARS = 1000;
const MAX_MESSAGE_CHARS = 8000;
const MAX_NAMES_BYTES = 64 * 2 ** 20;
const MAX_MESSAGES_CHARS = 16 * 2 ** 20;
const MAX_WARNINGS = 20;

/** Holds one step's tests as they are gathered: masked, printable and within limits. */
export class StepResults {
  readonly tests: ReportedTest[] = [];
  readonly warnings: string[] = [];
  readonly #masker: Masker;
  readonly #root: string;
  #nameBytes = 0;
  #messageChars = 0;

  /**
   * `root` is the working directory, which differs between runs on a spindle with no containers.
   */
  constructor(masker: Masker, root: string) {
    this.#masker = masker;
    this.#root = `${root}/`;
  }

  /** @deprecated Use `tests`. */
  get processes(): ReportedTest[] {
    return this.tests;
  }

  readonly add = (test: ReportedTest): void => {
    if (this.tests.length >= MAX_TESTS || this.#nameBytes > MAX_NAMES_BYTES)
      return this.warn(
        `a step keeps ${MAX_TESTS} processes and 64 MiB of names; the rest are left out`,
      );
    const path = this.#clean(test.path, MAX_NAME_CHARS);
    const title = this.#clean(test.title, MAX_NAME_CHARS) || "(no name)";
    const id = test.id && this.#clean(test.id, MAX_NAME_CHARS);
    const hasRoom = this.#messageChars < MAX_MESSAGES_CHARS;
    if (test.message && !hasRoom)
      this.warn("a step keeps 16 MiB of messages; the rest are left out");
    const message =
      test.message && hasRoom
        ? this.#clean(test.message, MAX_MESSAGE_CHARS, test.hasOutput)
        : undefined;
    this.#nameBytes += bytesHeld(path) + bytesHeld(title) + bytesHeld(id);
    this.#messageChars += message?.length ?? 0;
    this.tests.push({ ...test, id, path, title, message });
  };

  warn(text: string): void {
    const clean = this.#clean(text, MAX_NAME_CHARS);
    if (this.warnings.length < MAX_WARNINGS && !this.warnings.includes(clean))
      this.warnings.push(clean);
  }

  #clean(text: string, most: number, keepsEnd = false): string {
    const plain = stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, "");
    const masked = this.#masker.mask(plain).replaceAll(this.#root, "");
    const cut = (): string =>
      keepsEnd
        ? `${masked.slice(0, most / 2)}\n…\n${masked.slice(-most / 2)}`
        : `${masked.slice(0, most)}…`;
    // A copy is well formed, and does not keep alive the whole text that it was cut from.
    return Buffer.from(masked.length > most ? cut() : masked).toString();
  }
}

/** With one character beyond Latin-1, every character of a string takes two bytes. */
function bytesHeld(text = ""): number {
  return /[\u0100-\uffff]/.test(text) ? 2 * text.length : text.length;
}

/** @deprecated Use `MAX_TESTS`. */
export { MAX_TESTS as MAX_PROCESSES };
