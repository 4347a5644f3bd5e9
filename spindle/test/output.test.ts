import { mkdir, mkdtempDisposable, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { demux } from "@skein/runner/executors/docker/demux";
import { entriesOf } from "@skein/runner/executors/docker/folder-entries";
import { imageName } from "@skein/runner/executors/docker/image";
import { readTar, writeTar } from "@skein/runner/executors/entries";
import { LineBuffer } from "@skein/runner/log/line-buffer";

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

test("a folder is packed with its modes, links, long names and large files", async () => {
  await using folder = await mkdtempDisposable(join(tmpdir(), "skein-pack-"));
  const [long, large] = ["é".repeat(100), "x".repeat(200_000)];
  await mkdir(join(folder.path, "a"), { mode: 0o700 });
  await writeFile(join(folder.path, "a", long), "", { mode: 0o600 });
  await writeFile(join(folder.path, "a/run"), "small", { mode: 0o700 });
  await writeFile(join(folder.path, "large"), large, { mode: 0o600 });
  await symlink("a", join(folder.path, "link"));
  const packed = {};
  for await (const entry of readTar(Readable.from(writeTar(entriesOf(folder.path))), ""))
    packed[entry.name] = entry.linkname ?? [entry.mode, String(await buffer(entry.bytes))];
  expect(packed).toEqual({
    a: [0o700, ""],
    [`a/${long}`]: [0o600, ""],
    "a/run": [0o700, "small"],
    large: [0o600, large],
    link: "a",
  });
});
