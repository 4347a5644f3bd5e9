import type { TestCounts } from "@skein/forge/ci/model";
import { sumCounts, TEST_STATUSES } from "@skein/forge/ci/test-status";

export function describeCounts(all: TestCounts[]): string {
  const totals = sumCounts(all);
  const total = (key: keyof TestCounts): string => totals[key].toLocaleString("en");
  const results = TEST_STATUSES.filter((status) => totals[status] !== 0)
    .map((status) => `${total(status)} ${status}`)
    .join(", ");
  return totals.carried === 0 ? results : `${results} (${total("carried")} from earlier runs)`;
}

/** An older spindle does not tell tests from plain steps, and then no total is given. */
export function describeTests(all: { tests?: TestCounts }[]): string {
  const text = describeCounts(all.flatMap(({ tests }) => tests ?? []));
  return text && `Tests: ${text}`;
}
