import type { Reported } from "./process.ts";

/** Of the report, which the strings of held tests keep alive. */
const MAX_HELD_CHARS = 16 * 2 ** 20;

/** What it means when a report lists one name again. */
export type Repeat =
  /** Another test: most runners let two have the same name. */
  | "namesake"
  /** Another try of the same test. */
  | "try"
  /** Another try, and the earlier one failed although the report does not say so. */
  | "retry";

/** Holds a suite's tests until it ends, so that all tries of one test become one result. */
export class Tries {
  readonly #found: (process: Reported) => void;
  readonly #held: Reported[] = [];
  readonly #byName = new Map<string, Reported>();
  #heldChars = 0;

  constructor(found: (process: Reported) => void) {
    this.#found = found;
  }

  add(test: Reported, repeat: Repeat): void {
    if (repeat === "namesake") {
      if (this.#held.length > 0) this.#held.push(test);
      else this.#found(test);
      return;
    }
    const name = `${test.path}\n${test.title}`;
    const earlier = this.#byName.get(name);
    if (!earlier) {
      this.#byName.set(name, test);
      this.#held.push(test);
    } else if (earlier.status === "failed" && test.status === "passed") {
      Object.assign(earlier, { status: "passed", durationMs: test.durationMs, wasRetried: true });
    } else if (earlier.status !== "failed") {
      const isFlaky = test.status === "passed" && (repeat === "retry" || earlier.wasRetried);
      Object.assign(earlier, test, { wasRetried: isFlaky });
      earlier.message = test.message ?? (isFlaky ? earlier.message : undefined);
    }
  }

  /** Told how much more of the report has been read. */
  pass(chars: number): void {
    if ((this.#heldChars += chars) > MAX_HELD_CHARS) this.flush();
  }

  flush(): void {
    this.#heldChars = 0;
    this.#byName.clear();
    for (const test of this.#held.splice(0)) this.#found(test);
  }
}
