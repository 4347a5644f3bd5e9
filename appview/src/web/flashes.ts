import type { Notes } from "@skein/runtime/peers/peers";
import type { Flash } from "./request-state.tsx";

/** Keeps each sign-in's message for its next page, which may come from another process. */
export class Flashes {
  readonly #notes: Notes;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  set(csrf: string, flash: Flash): Promise<void> {
    return this.#notes.set(`flash ${csrf}`, JSON.stringify(flash));
  }

  async get(csrf: string): Promise<Flash | undefined> {
    const json = await this.#notes.get(`flash ${csrf}`);
    return json === undefined ? undefined : (JSON.parse(json) as Flash);
  }

  /** A newer one stays. */
  delete(csrf: string, shown: Flash): Promise<void> {
    return this.#notes.delete(`flash ${csrf}`, JSON.stringify(shown));
  }
}
