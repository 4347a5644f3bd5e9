import * as fc from "fast-check";
import { expect, test } from "vitest";
import { restoreLineEnds, splitSeries } from "../src/patch-text.ts";

const START = `From ${"a".repeat(40)} Mon Sep 17 00:00:00 2001\n`;
const diffs = fc
  .array(fc.oneof(fc.string(), fc.constantFrom("dos\r", START.trim(), "Subject: x")))
  .map((lines) => `diff --git a/f b/f\n${lines.map((line) => `+${line}\n`).join("")}`);

test("a series splits into its mails, whatever its diffs hold", () => {
  fc.assert(
    fc.property(fc.array(diffs, { minLength: 1 }), (bodies) => {
      const mails = bodies.map((diff) => `From: Test <test@example.com>\nSubject: x\n\n${diff}`);
      expect(splitSeries(mails.map((mail) => START + mail).join(""))).toEqual(mails);
      expect(splitSeries(bodies[0]!)).toBeUndefined();
    }),
    { seed: 1 },
  );
});

test("only the carriage returns that were added to every line are taken away", () => {
  fc.assert(
    fc.property(diffs, (diff) => {
      expect(restoreLineEnds(diff)).toBe(diff);
      expect(restoreLineEnds(diff.replaceAll("\n", "\r\n"))).toBe(diff);
    }),
    { seed: 1 },
  );
});
