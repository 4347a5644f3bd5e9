import { Readable } from "node:stream";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { demux } from "../src/engines/docker/demux.ts";
import { imageName } from "../src/engines/docker/image.ts";
import { LineBuffer } from "../src/logs/line-buffer.ts";

function inPieces(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  );
}

test("lines come out whole, wherever their bytes were split", async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.string({ unit: "grapheme" })),
      fc.integer({ min: 1, max: 9 }),
      (lines, size) => {
        const text = [...lines, "done"].join("\n");
        const buffer = new LineBuffer();
        const chunks = inPieces(Buffer.from(text), size).flatMap((piece) => buffer.push(piece));
        expect([...chunks, ...buffer.flush()].join("\n")).toBe(text);
      },
    ),
    { seed: 1 },
  );
});

test("Docker's two streams come apart, wherever their bytes were split", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom(1, 2), fc.string())),
      fc.integer({ min: 1, max: 30 }),
      async (writes, size) => {
        const framed = writes.flatMap(([stream, text]) => [
          Buffer.from([stream, 0, 0, 0, 0, 0, 0, text.length]),
          Buffer.from(text),
        ]);
        const got = { stdout: "", stderr: "" };
        for await (const [stream, bytes] of demux(
          Readable.from(inPieces(Buffer.concat(framed), size)),
        ))
          got[stream] += bytes;
        const sent = (wanted) =>
          writes.map(([stream, text]) => (stream === wanted ? text : "")).join("");
        expect(got).toEqual({ stdout: sent(1), stderr: sent(2) });
      },
    ),
    { seed: 1 },
  );
});

test("an image is named as Tangled names it", () => {
  expect(imageName("nixery.test", ["nodejs"], "x64")).toBe(
    "nixery.test/nodejs/bash/git/coreutils/nix",
  );
  expect(imageName("nixery.test", [], "arm64")).toBe("nixery.test/arm64/bash/git/coreutils/nix");
});
