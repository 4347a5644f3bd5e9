import * as fc from "fast-check";
import { expect, test } from "vitest";
import { compileWorkflows } from "../src/compile.ts";
import cases from "./fixtures/manifests.json" with { type: "json" };

const SEEDED = { seed: 1, numRuns: 300 };
const compileOne = (contents) =>
  compileWorkflows([{ name: "a.yml", contents }], { kind: "push", ref: "refs/heads/main" })[0];
const manifests = fc.constantFrom(
  ...cases.map(({ manifest }) => manifest.replace(/^\uFEFF|\r/g, "")),
);

test("a damaged file gives a manifest or an error with a line, and never throws", async () => {
  const damaged = fc
    .tuple(manifests, fc.nat(200), fc.nat(20), fc.string())
    .map(([text, at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut));
  await fc.assert(
    fc.property(fc.oneof(damaged, fc.uint8Array()), (contents) => {
      const { manifest, errors } = compileOne(contents);
      expect(manifest === undefined).toBe(errors.length > 0);
      for (const { line } of errors) expect(line).toBeGreaterThan(0);
    }),
    SEEDED,
  );
});

test("a BOM, CRLF or UTF-16 changes nothing", async () => {
  await fc.assert(
    fc.property(
      manifests,
      fc.constantFrom("utf8", "utf16le"),
      fc.constantFrom("\n", "\r\n"),
      (text, encoding, newline) => {
        expect(
          compileOne(Buffer.from(`\uFEFF${text.replaceAll("\n", newline)}`, encoding)),
        ).toEqual(compileOne(text));
      },
    ),
    SEEDED,
  );
});

test("a variable keeps the text that was typed", async () => {
  await fc.assert(
    fc.property(fc.stringMatching(/^[\d][\d._exob]{0,8}$/), (typed) => {
      expect(
        compileOne(`environment:\n  A: ${typed}\nsteps:\n  - command: x\n`).manifest.environment,
      ).toEqual({ A: typed });
    }),
    SEEDED,
  );
});

test("aliases that multiply are refused", () => {
  const levels = Array.from(
    { length: 20 },
    (_, n) => `k${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`,
  );
  expect(
    compileOne(["k0: &a0 [x]", ...levels, "steps: [{ command: x }]"].join("\n")).errors[0].message,
  ).toMatch(/alias/);
});
