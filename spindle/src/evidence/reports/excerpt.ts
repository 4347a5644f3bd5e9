import { MAX_READ_MESSAGE_CHARS } from "./reported-test.ts";

const END_CHARS = MAX_READ_MESSAGE_CHARS / 2;

/**
 * An excerpt is the start and the end of a text that comes in pieces. A program says last why it
 * failed.
 */
export class Excerpt {
  #head = "";
  #tail = "";
  #isCut = false;

  add(text: string): void {
    const room = END_CHARS - this.#head.length;
    this.#head += text.slice(0, room);
    this.#tail += text.slice(room);
    if (this.#tail.length <= 2 * END_CHARS) return;
    this.#tail = this.#tail.slice(-END_CHARS);
    this.#isCut = true;
  }

  /** This is how much it holds. */
  get length(): number {
    return this.#head.length + this.#tail.length;
  }

  get text(): string {
    const gap = this.#isCut || this.#tail.length > END_CHARS ? "\n…\n" : "";
    return this.#head + gap + this.#tail.slice(-END_CHARS);
  }
}
