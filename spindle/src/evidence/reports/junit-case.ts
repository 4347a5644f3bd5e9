// What one <testcase> says. JUnit XML has no standard, so each runner fills it in its own way.
import { Excerpt } from "./excerpt.ts";
import { withoutGoFrames } from "./go.ts";
import type { TestStatus } from "@skein/forge/ci/test-status";
import { asDuration, asMessage, type ReportedTest } from "./reported-test.ts";

export type Attributes = Record<string, string | undefined>;

const FAILURES = ["failure", "error"];
/** These are Maven's and nextest's words for a failure that a second try made good. */
const RETRIES = ["flakyFailure", "flakyError"];
const OUTPUTS = ["system-out", "system-err"];
/** These headlines add nothing to the element's name. */
const PLACEHOLDER = /^(true|failed|skipped)$/i;
const GO_TEST = /^(Test|Example|Fuzz|Benchmark)[^a-z\s]\S*$/;

export class TestCase {
  /** It is set by a <property name="id">. */
  id: string | undefined;
  isError = false;
  readonly isGo: boolean;
  readonly #names: Pick<ReportedTest, "path" | "title" | "durationMs">;
  readonly #hasStatus: boolean;
  #status: TestStatus;
  #wasRetried = false;
  #skipReason: string | undefined;
  readonly #failures = new Excerpt();
  readonly #output = new Excerpt();

  constructor({ name = "", classname, file, time, status = "" }: Attributes, suites: string[]) {
    // Node's runner says "test" where it has no class.
    const group = classname && classname !== "test" ? classname : suites.join(" > ");
    const isGrouped = file && group && group !== file && !`${name} `.startsWith(`${group} `);
    this.#names = {
      path: file || group,
      title: isGrouped ? `${group} > ${name}` : name,
      durationMs: asDuration(time, 1000),
    };
    this.isGo = GO_TEST.test(name);
    // CTest and GoogleTest tell of a disabled test in this attribute alone.
    this.#hasStatus = status !== "";
    if (/^(disabled|notrun|skipped|ignored|pending)$/i.test(status)) this.#status = "skipped";
    else this.#status = /^(fail(ed|ure)?|error)$/i.test(status) ? "failed" : "passed";
  }

  /** Takes one of its child elements. */
  note(tag: string, given: string, text: string): void {
    const headline = PLACEHOLDER.test(given) ? "" : given;
    const said = (first: string, rest: string): string | undefined =>
      this.isGo ? asMessage(withoutGoFrames(first), withoutGoFrames(rest)) : asMessage(first, rest);
    if (OUTPUTS.includes(tag)) {
      if (text.trim()) this.#output.add(`${text.trim()}\n`);
    } else if (tag === "skipped") {
      this.#status = "skipped";
      this.#skipReason = said(headline, headline ? "" : text) ?? "";
    } else if (this.#skipReason !== undefined) {
      // Node's runner gives a to-do test both a skip and a failure.
    } else if (FAILURES.includes(tag) || RETRIES.includes(tag)) {
      if (RETRIES.includes(tag)) this.#wasRetried = true;
      else this.#status = "failed";
      this.isError = tag === "error";
      this.#failures.add(`${said(headline, text) ?? ""}\n\n`);
    }
  }

  get result(): ReportedTest {
    const status = this.#status;
    const own = (status === "skipped" ? (this.#skipReason ?? "") : this.#failures.text).trim();
    // CTest has no other place for why a test failed or was skipped.
    const showsOutput = status === "failed" || (status === "skipped" && this.#hasStatus);
    const output = showsOutput ? this.#output.text.trim() : "";
    const message = [own, own.includes(output) ? "" : output].filter(Boolean).join("\n\n");
    return {
      ...this.#names,
      status,
      ...(this.id !== undefined && { id: this.id }),
      ...(message && { message: message.replace(/&#(27|x1b);/gi, "\x1b") }),
      ...((output || this.isGo) && { hasOutput: true }),
      ...(this.#wasRetried && { wasRetried: true }),
    };
  }
}
