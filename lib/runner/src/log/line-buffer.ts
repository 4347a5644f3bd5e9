import { StringDecoder } from "node:string_decoder";
import { Masker } from "./mask.ts";

export const MAX_LINE_CHARS = 64 * 1024;

/**
 * Turns bytes into text that ends where a line does, so that no secret is split between two
 * results. A very long line is broken, never cut, and never inside a secret.
 */
export class LineBuffer {
  readonly #decoder = new StringDecoder("utf8");
  readonly #masker: Masker;
  #open = "";

  constructor(masker: Masker = new Masker([])) {
    this.#masker = masker;
  }

  /** Each result is one or more lines, without the last one's newline. */
  push(bytes: Uint8Array): string[] {
    const text = this.#open + this.#decoder.write(bytes);
    const end = text.lastIndexOf("\n");
    const ready = end < 0 ? [] : [text.slice(0, end)];
    this.#open = text.slice(end + 1);
    // Any secret that starts before the break has arrived whole.
    while (this.#open.length > MAX_LINE_CHARS + this.#masker.reach) {
      const length = this.#masker.safeCut(this.#open, breakPoint(this.#open));
      ready.push(this.#open.slice(0, length));
      this.#open = this.#open.slice(length);
    }
    return ready;
  }

  flush(): string[] {
    const rest = this.#open + this.#decoder.end();
    this.#open = "";
    return rest ? [rest] : [];
  }
}

/** A line breaks between two states of a progress bar if there is one, and never inside a character. */
function breakPoint(line: string): number {
  const redraw = line.lastIndexOf("\r", MAX_LINE_CHARS);
  if (redraw > 0) return redraw;
  return MAX_LINE_CHARS - Number((line.codePointAt(MAX_LINE_CHARS - 1) ?? 0) > 0xffff);
}
