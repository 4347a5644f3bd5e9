import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parsePatch } from "../src/patch-parser.ts";
import {
  describeSeries,
  findDamage,
  restoreLineEnds,
  splitSeries,
  tidyPatch,
  withCarriageReturns,
  withGitHeaders,
} from "../src/patch-text.ts";

const START = `From ${"a".repeat(40)} Mon Sep 17 00:00:00 2001\n`;
const diffs = fc
  .array(fc.oneof(fc.string(), fc.constantFrom("dos\r", START.trim(), "Subject: x")))
  .map((lines) => `diff --git a/f b/f\n${lines.map((line) => `+${line}\n`).join("")}`);

test("a series splits into its mails, whatever its diffs hold", async () => {
  await fc.assert(
    fc.property(fc.array(diffs, { minLength: 1 }), (bodies) => {
      const mails = bodies.map((diff) => `From: Test <test@example.com>\nSubject: x\n\n${diff}`);
      expect(splitSeries(mails.map((mail) => START + mail).join(""))).toEqual(mails);
      expect(splitSeries(bodies[0]!)).toBeUndefined();
    }),
    { seed: 1 },
  );
});

test("only the carriage returns that were added to every line are taken away", async () => {
  await fc.assert(
    fc.property(diffs, (diff) => {
      expect(restoreLineEnds(diff)).toBe(diff);
      expect(restoreLineEnds(diff.replaceAll("\n", "\r\n"))).toBe(diff);
    }),
    { seed: 1 },
  );
});

const DIFF = "diff --git a/f b/f\n--- a/f\n+++ b/f\n@@ -1,3 +1,3 @@\n one\n\n-two\n+2\n";

test.each([
  [DIFF, undefined],
  [`${DIFF}-- \n2.39.5`, undefined],
  [DIFF.replace("-two", "-two\nwrapped"), /^line 8 does not fit the hunk that starts at line 4/],
  [DIFF.replace("+2\n", ""), /^it ends at line 7/],
  [`${DIFF}+3\n`, /^line 9 is past the end/],
  [DIFF.replace("+1,3", "+one"), /^line 4 is not a hunk's header/],
  ["diff --git a/f b/f\nBinary files a/f and b/f differ\n", /^line 2 .* --binary/],
  [`\x1b[1m${DIFF}`, /^line 1 has colour codes/],
  [DIFF.replaceAll("\n", "\r"), /^line 1 .* CR alone/],
  [DIFF.replaceAll("\n", "   \n"), /^line 1 is padded/],
  [DIFF.replaceAll(" ", "\u00a0"), /^line 1 has no-break spaces/],
  ["Hello", /no diff/],
])("damage is found with its line: %#", (patch, fault) => {
  expect(findDamage(tidyPatch(Buffer.from(patch)))).toEqual(fault && expect.stringMatching(fault));
});

test("a patch that is cut inside a hunk is always damaged", async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.stringMatching(/^[ -~]*$/), { minLength: 1 }),
      fc.nat(),
      (added, cut) => {
        const start = `diff --git a/f b/f\n--- /dev/null\n+++ b/f\n@@ -0,0 +1,${added.length} @@\n`;
        const lines = added.map((line) => `+${line}\n`);
        expect(findDamage(start + lines.join(""))).toBeUndefined();
        expect(findDamage(start + lines.slice(0, cut % lines.length).join(""))).toMatch(/it ends/);
      },
    ),
    { seed: 1 },
  );
});

test("any jumble of a patch's lines is refused with a line, or is read as whole hunks", async () => {
  const piece = fc.oneof(
    fc.constantFrom(START, DIFF, "Subject: =?x?q?=ff?=\n", "GIT binary patch\n", "\\ No newline\n"),
    fc.constantFrom(...DIFF.split(/(?<=\n)/), "@@ -1 +1,0 @@\n", "@@ ", "\r"),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const patch = tidyPatch(Buffer.from(pieces.join("")));
      expect(describeSeries(patch)?.title ?? "").not.toContain("\n");
      expect(withCarriageReturns(patch, () => false)).toBe(patch);
      const files = parsePatch(Buffer.from(withGitHeaders(patch), "latin1"));
      const damage = findDamage(patch);
      if (damage) return void expect(damage).toMatch(/line \d+|no diff/);
      for (const { lines, oldCount, newCount } of files.flatMap(({ hunks }) => hunks)) {
        const without = (mark: string) => lines.filter((line) => line.mark !== mark).length;
        expect([without("+"), without("-")]).toEqual([oldCount, newCount]);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("what the next commit's message quotes is no part of the file before it", () => {
  const series = `${START}${DIFF}${START}Subject: Next\n\nrename to g\n@@ -1 +1 @@\n-a\n+b\n`;
  expect(parsePatch(Buffer.from(series))).toEqual(parsePatch(Buffer.from(DIFF)));
});

test("a series is described by its cover letter, unless that is still the template", () => {
  const mail = (subject: string, rest: string) =>
    `${START}From: Test <test@example.com>\nSubject: ${subject}\n\n${rest}`;
  const change = mail(
    "[PATCH 1/1] =?UTF-8?q?F=C3=AAte?=\n =?UTF-8?B?IPCfjok=?=",
    `Why.\n---\n${DIFF}`,
  );
  const cover = (subject: string) =>
    mail(`[PATCH v2 0/1] ${subject}`, "All of it.\n\nTest (1):\n  x\n");
  expect(describeSeries(cover("Plan") + change)).toEqual({ title: "Plan", body: "All of it." });
  expect(describeSeries(cover("*** SUBJECT HERE ***") + change)).toEqual({
    title: "Fête 🎉",
    body: "Why.",
  });
});

test("a mail in which only some lines end in CRLF is read as it was written", () => {
  const mail = `From ${"a".repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: A <a@example.com>\nSubject: S\n\nText\n`;

  expect(tidyPatch(Buffer.from(mail.replace(/(>|S\n)\n/g, "$1\r\n")))).toBe(mail);
});
