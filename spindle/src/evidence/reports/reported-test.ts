import type { TestStatus } from "@skein/forge/ci/test-status";

/** A reported test is one test's result, as a report or a checkpoint gives it. */
export interface ReportedTest {
  /** An explicit id lets a test keep its history through a rename. */
  id?: string;
  path: string;
  /** The title includes the test's suites and parameters. */
  title: string;
  status: TestStatus;
  durationMs?: number;
  message?: string;
  /** Its message ends with what the test printed, so the end matters as much as the start. */
  hasOutput?: boolean;
  /** It failed, and then passed when its runner tried again. */
  wasRetried?: boolean;
  /** An earlier run did the work. */
  isCarried?: boolean;
}

/** A parser takes a report's text a piece at a time. Both methods throw if it is malformed. */
export interface ReportParser {
  write(text: string): void;
  end(): void;
}

/** This is well above what is kept, so that a secret is masked before its message is cut. */
export const MAX_READ_MESSAGE_CHARS = 80_000;
export const MAX_TOKEN_CHARS = 8 * 2 ** 20;
export const TOKEN_TOO_LONG = `it has a line or a value of more than ${MAX_TOKEN_CHARS / 2 ** 20} Mi characters`;
const MAX_DURATION_MS = 2 ** 31 - 1;

export function asDuration(amount: string | undefined, unitMs: number): number | undefined {
  // A comma groups thousands in `1,234.5`, and is the decimal point in `0,5`.
  const plain = amount?.replaceAll(",", amount.includes(".") ? "" : ".");
  const ms = Math.round(Number(plain || NaN) * unitMs);
  return ms >= 0 && ms <= MAX_DURATION_MS ? ms : undefined;
}

/** Runners often repeat the headline in the detail. */
export function asMessage(headline: string, detail: string): string | undefined {
  const [first, rest] = [headline.trim(), detail.trim()];
  const isRepeated = rest
    .slice(0, first.length + 100)
    .split("\n", first.split("\n").length)
    .join("\n")
    .includes(first);
  return (isRepeated ? rest : `${first}\n${rest}`).trim() || undefined;
}
