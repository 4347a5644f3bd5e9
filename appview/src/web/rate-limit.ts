import { UserError } from "@skein/runtime/errors";
import type { Notes } from "@skein/runtime/peers/peers";

/** Counts uses of each key within a minute, in all of the appview's processes together. */
export class RateLimit {
  readonly #notes: Notes;
  readonly #name: string;
  readonly #perMinute: number;

  constructor(notes: Notes, name: string, perMinute: number) {
    this.#notes = notes;
    this.#name = name;
    this.#perMinute = perMinute;
  }

  async spend(key: string): Promise<void> {
    if ((await this.#notes.count(`${this.#name} ${key}`)) > this.#perMinute)
      throw new UserError(
        `That is more than ${this.#perMinute} changes in a minute. Wait a little, and try again.`,
      );
  }
}
