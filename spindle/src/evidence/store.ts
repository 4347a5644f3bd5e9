// A released path, for callers that name a step's tests `processes`.
import type { TestCounts } from "@skein/forge/ci/model";
import { sumCounts, TEST_STATUSES, type TestStatus } from "@skein/forge/ci/test-status";
import type { ReportedTest } from "./reports/reported-test.ts";
import * as live from "./store-step.ts";

export type { TestCounts as Counts };
export { RANKED_COUNT } from "./store-step.ts";

export const STATUS_ORDER: TestStatus[] = [...TEST_STATUSES];

export function noCounts(): TestCounts {
  return sumCounts([]);
}

type Given = Parameters<typeof live.storeStep>;

export function storeStep(
  db: Given[0],
  job: Given[1],
  step: Given[2],
  { processes, warnings }: { processes: ReportedTest[]; warnings: string[] },
): Promise<TestCounts> {
  return live.storeStep(db, job, step, { tests: processes, warnings });
}
