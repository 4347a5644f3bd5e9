import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { zstdCompressSync } from "node:zlib";
import { Secp256k1Keypair } from "@atproto/crypto";
import { expect, test } from "vitest";
import { decodeFrames } from "../src/bundles/frames.ts";
import { syncOnce } from "../src/copying/sync.ts";
import { applyEdits } from "../src/identity/edits.ts";
import { Remote, retryAfterMs } from "../src/remote.ts";

test("a bundle holds 256 MiB, and no more", () => {
  const frames = Array(256).fill(zstdCompressSync(Buffer.alloc(2 ** 20)));
  const sizeOf = (file: Buffer[]) =>
    decodeFrames(Buffer.concat(file)).reduce((size, { length }) => size + length, 0);
  expect(sizeOf(frames)).toBe(256 * 2 ** 20);
  expect(() => sizeOf([...frames, zstdCompressSync("x")])).toThrow("256 MiB");
});

test.each([
  [500, 4],
  [429, 21],
])("a server that answers %i is asked %i times", async (status, expected) => {
  let asked = 0;
  await using server = createServer((_request, response) => {
    asked += 1;
    response.writeHead(status, { "retry-after": "0" }).end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const remote = new Remote(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  await expect(remote.get("/export")).rejects.toThrow(`answered ${status}`);
  expect(asked).toBe(expected);
});

test("a wait that is asked for lasts an hour at most", () => {
  expect(retryAfterMs("3601")).toBe(3_600_000);
});

test("a DID has 5 rotation keys, and no more", async () => {
  const pairs = await Promise.all(Array.from({ length: 6 }, () => Secp256k1Keypair.create()));
  const keys = pairs.map((pair) => pair.did());
  const state = { alsoKnownAs: [], rotationKeys: [], verificationMethods: {}, services: {} };
  const add = (addRotationKeys: string[]) => applyEdits(state, { addRotationKeys }, []);
  expect(add(keys.slice(1)).rotationKeys).toHaveLength(5);
  expect(() => add(keys)).toThrow("at most 5");
});

test("a sync stops at a full page of one millisecond", async () => {
  await using server = createServer((_request, response) => {
    const line = (n: number) =>
      JSON.stringify({
        did: `did:plc:${"a".repeat(24)}`,
        operation: {},
        cid: `c${n}`,
        nullified: false,
        createdAt: "2024-01-01T00:00:00.000Z",
      });
    response.end(Array.from({ length: 1000 }, (_, n) => line(n)).join("\n"));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const kept: unknown[] = [];
  const writer = {
    catalogue: {
      origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      bundles: [],
    },
    append: async (lines: unknown[]) => void kept.push(...lines),
    boundary: () => kept,
  };
  await expect(syncOnce(writer as never, { requestsPerMinute: Infinity })).rejects.toThrow(
    "1000 or more operations",
  );
});
