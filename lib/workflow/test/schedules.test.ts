import * as fc from "fast-check";
import { expect, test } from "vitest";
import { nextDue } from "../src/cron.ts";
import { schedulesOf } from "../src/trigger.ts";
import { errorsOf, STEPS, compileOne } from "./support.ts";

const on = (keys) => `when: { event: schedule, ${keys} }${STEPS}`;

function times(cron, from, count, seed) {
  let time = new Date(from);
  return Array.from({ length: count }, () => (time = nextDue(cron, time, seed)));
}
const shown = (dates) => dates.map((date) => date.toISOString().slice(5, 16)).join(" ");

test.each([
  ['cron: "20/15 * * * *"', "03-27T00:20 03-27T00:35 03-27T00:50 03-27T01:20"],
  ['cron: "0 23-1 * * *"', "03-27T01:00 03-27T23:00 03-28T00:00 03-28T01:00"],
  ['cron: "0 6 * * FRI-MON"', "03-27T06:00 03-28T06:00 03-29T06:00 03-30T06:00"],
  ['cron: "0 6 * * 7"', "03-29T06:00 04-05T06:00"],
  ['cron: "0 6 1 * Monday"', "03-30T06:00 04-01T06:00 04-06T06:00"],
  // Berlin's clocks go forward on 29 March, when 02:30 never comes.
  [
    'schedule: [{ cron: "30 2 * * *", timezone: Europe/Berlin }]',
    "03-27T01:30 03-28T01:30 03-29T01:00 03-30T00:30",
  ],
  ['cron: "0 9 * * *", timezone: Asia/Kolkata', "03-27T03:30"],
])("`%s` is due at %s", (keys, expected) => {
  const [cron] = schedulesOf(compileOne(on(keys)).manifest.when);
  expect(shown(times(cron, "2026-03-27T00:00Z", expected.split(" ").length))).toBe(expected);
});

test("an hour that comes twice gives one run", () => {
  const due = times("CRON_TZ=Europe/Berlin 30 2 * * *", "2026-10-24T12:00Z", 2);
  expect(due.map((date) => date.getUTCDate())).toEqual([25, 26]);
});

test("`H` stays within its range, keeps its place, and differs between seeds", () => {
  const minutes = new Set();
  const property = fc.property(fc.uuid(), (seed) => {
    const [one, two] = times("H H(2-4) * * *", "2026-01-01", 2, seed);
    expect(two - one).toBe(86_400_000);
    expect([2, 3, 4]).toContain(one.getUTCHours());
    minutes.add(one.getUTCMinutes());
    const quarters = times("H/15 * * * *", "2026-01-01", 5, seed);
    expect(quarters[4] - quarters[0]).toBe(3_600_000);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
  expect(minutes.size).toBeGreaterThan(20);
});

test.each([
  ['schedule: [{ cron: "@daily", timezone: Mars/Olympus }]', "is not a time zone"],
  ['schedule: [{ cron: "@daily", tz: UTC }]', "use `timezone`"],
  ["schedule: [{ timezone: UTC }]", "needs `cron`"],
  ['cron: "H(50-70) * * * *"', "is not cron"],
  ['cron: "70/15 * * * *"', "is not cron"],
])("`%s` is refused", (keys, message) => {
  expect(errorsOf(on(keys))).toContain(message);
});
