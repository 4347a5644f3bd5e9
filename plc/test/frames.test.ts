import { constants, zstdCompressSync } from "node:zlib";
import { UserError } from "@skein/runtime/errors";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decodeFrames, encodeBundle } from "../src/bundles/frames.ts";
import { parsePosition } from "../src/mirror.ts";
import { retryAfterMs } from "../src/remote.ts";

test("frames of any size and with any options are decoded, past the first", async () => {
  const frame = fc.record({
    unit: fc.uint8Array({ maxLength: 300 }),
    times: fc.constantFrom(1, 50, 3000),
    checksum: fc.nat(1),
    sized: fc.boolean(),
  });
  await fc.assert(
    fc.property(fc.array(frame, { maxLength: 4 }), (frames) => {
      const contents = frames.map(({ unit, times }) => Buffer.concat(Array(times).fill(unit)));
      const file = frames.map(({ checksum, sized }, index) =>
        zstdCompressSync(contents[index], {
          params: { [constants.ZSTD_c_checksumFlag]: checksum },
          pledgedSrcSize: sized ? contents[index].length : undefined,
        }),
      );
      expect(
        Buffer.concat([...decodeFrames(Buffer.concat(file))]).equals(Buffer.concat(contents)),
      ).toBe(true);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a damaged file is decoded or refused in words, and never throws anything else", async () => {
  const file = encodeBundle(
    Array.from({ length: 250 }, (_, index) => Buffer.from(`line ${index}`)),
    {},
  );
  await fc.assert(
    fc.property(fc.nat(file.length - 1), fc.nat(255), fc.nat(file.length), (at, byte, length) => {
      try {
        decodeFrames(
          Buffer.from(file)
            .fill(byte, at, at + 1)
            .subarray(0, length),
        ).toArray();
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["0", 0],
  ["10000", 10_000],
  ["1:0", 0],
  ["000002:17", 10_017],
  ["0:1", undefined],
  ["1:10000", undefined],
  ["-1", undefined],
  ["1.5", undefined],
])("the position %s is %s", (text, position) => expect(parsePosition(text)).toBe(position));

test("Retry-After is read as seconds or as a date", () => {
  expect([
    retryAfterMs("7"),
    retryAfterMs("soon"),
    retryAfterMs(null),
    retryAfterMs(new Date(0).toUTCString()),
  ]).toEqual([7000, undefined, undefined, 0]);
  expect(retryAfterMs(new Date(Date.now() + 600_000).toUTCString())).toBeGreaterThan(500_000);
});
