import { expect, test } from "vitest";
import { Report } from "../src/diagnostics.ts";
import { pathMatcher } from "../src/glob.ts";
import { parseManifest } from "../src/manifest.ts";

const STEPS = "\nsteps: [{ command: x }]";

test.each([
  ["steps: [make test]", "write `- command:`"],
  [`engine: microvm\nservices: { postgresql.enable: true }${STEPS}`, "`enable` under `postgresql`"],
  [`cache: [{ paths: [/nix/store] }]${STEPS}`, "or begin with `~/`"],
  [`cache: [{ key: a }]${STEPS}`, "a cache needs `paths`"],
])("%j has one error, which says what to write", (text, advice) => {
  const report = new Report();
  parseManifest(text, report);
  expect(report.errors.map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
});

test("a folder's name stands for a file in it whose name has a line break", () => {
  expect(["dist/a\nb", "dist/\nb", "dist/a\n/b"].filter(pathMatcher(["dist"]))).toHaveLength(3);
});
