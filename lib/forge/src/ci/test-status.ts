import type { TestCounts, TestResult } from "./model.ts";

export type TestStatus = TestResult["status"];

/** Tests are stored and listed in this order, so that what needs a look comes first. */
export const TEST_STATUSES = [
  "failed",
  "unfinished",
  "passed",
  "skipped",
] as const satisfies TestStatus[];

export function sumCounts(all: TestCounts[]): TestCounts {
  const sum = (key: keyof TestCounts): number => all.reduce((total, each) => total + each[key], 0);
  return {
    passed: sum("passed"),
    failed: sum("failed"),
    skipped: sum("skipped"),
    unfinished: sum("unfinished"),
    carried: sum("carried"),
  };
}
