// A released path, for callers that name a step's tests `processes`.
import type { ReportedTest } from "./reports/reported-test.ts";
import * as live from "./store-step.ts";

export { type Counts, noCounts, RANKED_COUNT, STATUS_ORDER } from "./store-step.ts";

type Given = Parameters<typeof live.storeStep>;

export function storeStep(
  db: Given[0],
  job: Given[1],
  step: Given[2],
  { processes, warnings }: { processes: ReportedTest[]; warnings: string[] },
): Promise<live.Counts> {
  return live.storeStep(db, job, step, { tests: processes, warnings });
}
