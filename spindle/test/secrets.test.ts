import * as fc from "fast-check";
import { expect, test } from "vitest";
import { LineBuffer, MAX_LINE_CHARS } from "@skein/runner/log/line-buffer";
import { isOwnCode } from "@skein/runner/trigger";
import { Masker } from "@skein/runner/log/mask";

const SEEDED = { seed: 1 };
const secrets = fc.stringMatching(/^[a-w][a-w +&/=?é]{8,40}[a-w]$/);

test("a secret is hidden wherever chunks end, and wherever a long line is broken", async () => {
  await fc.assert(
    fc.property(
      secrets,
      fc.integer({ min: -45, max: 5 }),
      fc.integer({ min: 1, max: 9 }),
      (secret, shift, size) => {
        const masker = new Masker([secret]);
        const buffer = new LineBuffer(masker);
        const [before, after] = ["x".repeat(MAX_LINE_CHARS + shift), "y".repeat(400)];
        const parts = buffer.push(Buffer.from(before));
        const rest = Buffer.from(secret + after);
        for (let at = 0; at < rest.length; at += size * 3)
          parts.push(...buffer.push(rest.subarray(at, at + size * 3)));
        const shown = [...parts, ...buffer.flush()].map((part) => masker.mask(part)).join("");
        expect(shown.slice(before.length)).toBe(`***${after}`);
      },
    ),
    { ...SEEDED, numRuns: 40 },
  );
});

test("a secret is hidden in base64 at any alignment, and in a URL", async () => {
  await fc.assert(
    fc.property(secrets, fc.string({ maxLength: 5 }), (secret, user) => {
      const masker = new Masker([secret]);
      for (const encoding of ["base64", "base64url"]) {
        const shown = masker.mask(Buffer.from(`${user}:${secret}!`).toString(encoding));
        expect(shown).toMatch(/^[^*]{2,9}\*\*\*[^*]{0,6}$/);
      }
      expect(
        masker.mask(`?a=${encodeURIComponent(secret)}&${new URLSearchParams({ b: secret })}`),
      ).toBe("?a=***&b=***");
    }),
    SEEDED,
  );
});

test("of pretty-printed JSON, the lines that mean something are hidden, and braces are not", () => {
  const masker = new Masker([JSON.stringify({ keys: [{ token: "abcdef" }] }, null, 2)]);
  expect(masker.mask('f() { a[0] }\n  "token": "abcdef"')).toBe("f() { a[0] }\n  ***");
});

test("secrets that overlap hide each other whole, and a short one is hidden too", () => {
  expect(new Masker(["abcdef", "defghi", "q7"]).mask("abcdefghi q7")).toBe("*** ***");
});

test("code from a fork or a pasted patch is not the repository's own", () => {
  const pull = { kind: "pull_request", pullRequest: { sourceBranch: "idea" } };
  expect(isOwnCode(pull)).toBe(true);
  expect(isOwnCode({ ...pull, sourceRepo: "did:web:fork.test" })).toBe(false);
  expect(isOwnCode({ kind: "manual", sourceRepo: "did:web:fork.test" })).toBe(false);
  expect(isOwnCode({ ...pull, pullRequest: { sourceBranch: "" } })).toBe(false);
});
