import type { ReportedTest } from "./reported-test.ts";

const MAX_HELD_CHARS = 8 * 2 ** 20;
/** This is what holding a test costs besides its text. */
const CHARS_FOR_TEST = 100;

/** A repeat says what it means when a report lists one name again. */
export type Repeat =
  /** It is another test: most runners let two have the same name. */
  | "namesake"
  /** It is another try of the same test. */
  | "try"
  /** It is another try, and the earlier one failed although the report does not say so. */
  | "retry";

/** Holds a suite's tests until it ends, so that all tries of one test become one result. */
export class Tries {
  readonly #found: (test: ReportedTest) => void;
  readonly #held: ReportedTest[] = [];
  readonly #byName = new Map<string, ReportedTest>();
  #heldChars = 0;

  constructor(found: (test: ReportedTest) => void) {
    this.#found = found;
  }

  add(given: ReportedTest, repeat: Repeat): void {
    if (this.#heldChars > MAX_HELD_CHARS) this.flush();
    if (repeat === "namesake" && this.#held.length === 0) return this.#found(given);
    // A copy does not keep alive the part of the report that its strings were cut from.
    const text = JSON.stringify(given);
    const test = JSON.parse(text) as ReportedTest;
    this.#heldChars += text.length + CHARS_FOR_TEST;
    if (repeat === "namesake") return void this.#held.push(test);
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

  flush(): void {
    this.#heldChars = 0;
    this.#byName.clear();
    for (const test of this.#held.splice(0)) this.#found(test);
  }
}
