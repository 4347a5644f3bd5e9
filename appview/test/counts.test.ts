import { expect, test } from "vitest";
import { LargeCounts } from "../src/records/counts.ts";

test("a count under 1,000 is always fresh, and one from there on is reused", async () => {
  const counts = new LargeCounts();
  const read = (open: number, uri = "a") =>
    counts.of("Issues", uri, async () => ({ open, closed: 900 }));
  const seen = [
    await read(98),
    await read(99),
    await read(100),
    await read(101),
    await read(1, "b"),
  ];
  expect(seen.map(({ open }) => open)).toEqual([98, 99, 100, 100, 1]);
});
