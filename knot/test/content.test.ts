import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText, sniff } from "../src/reads/content.ts";

async function read(bytes: Buffer, cut = false) {
  const { charset } = await sniff("file", bytes);
  return charset && decodeText(bytes, charset, cut);
}

test.each([
  [
    "UTF-8 with one stray byte",
    Buffer.concat([Buffer.from("déjà vu "), Buffer.from([0xff])]),
    "déjà vu \ufffd",
  ],
  ["UTF-8 with a mark", Buffer.from("\ufeffhi"), "hi"],
  ["UTF-16 with no mark", Buffer.from("plain text\n", "utf16le").swap16(), "plain text\n"],
  [
    "Shift JIS",
    Buffer.from("82b182f182c982bf82cd814190a28a458142".repeat(4), "hex"),
    "こんにちは、世界。".repeat(4),
  ],
  ["bytes that are no text", Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0]), undefined],
])("%s", async (_name, bytes, text) => {
  expect(await read(bytes)).toBe(text);
});

test("UTF-8 that is cut anywhere reads as the start of its text", async () => {
  const text = "aé文🎉".repeat(1000);
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 8000, max: 10_000 }), async (length) => {
      const start = await read(Buffer.from(text).subarray(0, length), true);
      expect(text.startsWith(start!) && Buffer.byteLength(start!) > length - 4).toBe(true);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("any bytes can be read", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 40 }), async (bytes) => {
      expect(typeof (await read(Buffer.from(bytes)))).toMatch(/string|undefined/);
    }),
    { seed: 1, numRuns: 200 },
  );
});
