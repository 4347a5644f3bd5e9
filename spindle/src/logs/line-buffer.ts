export const MAX_LINE_CHARS = 64 * 1024;

/** Turns bytes into text that ends where a line does. A very long line is broken, never cut. */
export class LineBuffer {
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #open = "";

  /** Each result is one or more lines, without the last one's newline. */
  push(bytes: Uint8Array): string[] {
    const text = this.#open + this.#decoder.decode(bytes, { stream: true });
    const end = text.lastIndexOf("\n");
    const ready = end < 0 ? [] : [text.slice(0, end)];
    this.#open = text.slice(end + 1);
    while (this.#open.length > MAX_LINE_CHARS) {
      const splitsPair = (this.#open.codePointAt(MAX_LINE_CHARS - 1) ?? 0) > 0xffff;
      const length = MAX_LINE_CHARS - Number(splitsPair);
      ready.push(this.#open.slice(0, length));
      this.#open = this.#open.slice(length);
    }
    return ready;
  }

  flush(): string[] {
    const rest = this.#open + this.#decoder.decode();
    this.#open = "";
    return rest ? [rest] : [];
  }
}
